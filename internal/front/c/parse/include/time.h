#ifndef _TIME_H
#define _TIME_H 1
#include <features.h>
/* None of this is translated. It lets a library hold functions that are never called. */
#include <bits/size.h>
#include <bits/types.h>
#include <bits/timespec.h>
typedef long clock_t;
#define CLOCKS_PER_SEC 1000000L
#define TIME_UTC 1
time_t time(time_t *);
clock_t clock(void);
#ifndef __FEWER_NAMES
struct tm {
  int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
  long tm_gmtoff;
  const char *tm_zone;
};
struct tm *gmtime(const time_t *), *localtime(const time_t *);
char *asctime(const struct tm *), *ctime(const time_t *);
time_t mktime(struct tm *);
double difftime(time_t, time_t);
#endif
#ifdef __USE_POSIX
struct tm *gmtime_r(const time_t *, struct tm *), *localtime_r(const time_t *, struct tm *);
extern char *tzname[2];
#endif
#if defined __USE_MISC || defined __USE_XOPEN
extern long timezone;
extern int daylight;
#endif
#ifdef __USE_POSIX199309
typedef int clockid_t;
typedef void *timer_t;
struct itimerspec { struct timespec it_interval, it_value; };
#define CLOCK_BOOTTIME 7
#define CLOCK_BOOTTIME_ALARM 9
#define CLOCK_MONOTONIC 1
#define CLOCK_MONOTONIC_COARSE 6
#define CLOCK_MONOTONIC_RAW 4
#define CLOCK_PROCESS_CPUTIME_ID 2
#define CLOCK_REALTIME 0
#define CLOCK_REALTIME_ALARM 8
#define CLOCK_REALTIME_COARSE 5
#define CLOCK_TAI 11
#define CLOCK_THREAD_CPUTIME_ID 3
#define TIMER_ABSTIME 1
#endif
#ifdef __USE_XOPEN2K
typedef int pid_t;
#endif
#ifdef __USE_XOPEN2K8
#include <bits/locale.h>
#endif
#ifdef __MORE_NAMES
#include <sys/types.h>
#endif
#endif
