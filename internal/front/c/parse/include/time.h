#ifndef _TIME_H
#define _TIME_H
/* None of this is translated. It lets a library hold functions that are never called. */
#include <sys/types.h>
#define CLOCKS_PER_SEC 1000000L
struct timespec { time_t tv_sec; long tv_nsec; };
time_t time(time_t *);
clock_t clock(void);
#endif
