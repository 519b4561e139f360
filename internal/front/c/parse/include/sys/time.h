#ifndef _SYS_TIME_H
#define _SYS_TIME_H 1
#include <features.h>
/* None of this is translated. It lets a library hold functions that are never called. */
#include <sys/select.h>
#ifdef __USE_MISC
struct timezone { int tz_minuteswest, tz_dsttime; };
#endif
struct itimerval { struct timeval it_interval, it_value; };
#define ITIMER_REAL 0
#define ITIMER_VIRTUAL 1
#define ITIMER_PROF 2
#endif
