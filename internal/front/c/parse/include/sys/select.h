#ifndef _SYS_SELECT_H
#define _SYS_SELECT_H 1
#include <features.h>
/* None of this is translated. It lets a library hold functions that are never called. */
#include <bits/types.h>
#include <bits/sigset.h>
#include <bits/timespec.h>
typedef long suseconds_t;
struct timeval { time_t tv_sec; suseconds_t tv_usec; };
typedef struct { long __opaque[16]; } fd_set;
#define FD_SETSIZE 1024
#ifdef __USE_MISC
typedef long fd_mask;
#define NFDBITS 64
#endif
#endif
