#ifndef _PTHREAD_H
#define _PTHREAD_H
/* None of this is translated. It lets a library hold functions that are never called. */
#include <time.h>
typedef unsigned long pthread_t;
typedef struct { long opaque[5]; } pthread_mutex_t;
#define PTHREAD_MUTEX_INITIALIZER {{0}}
#endif
