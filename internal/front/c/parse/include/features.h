#ifndef _FEATURES_H
#define _FEATURES_H 1
/* Which groups of names the headers give, as in glibc 2.36. The parser defines __MORE_NAMES, and then __FEWER_NAMES,
   for a file that is an error otherwise. */
#define __GLIBC__ 2
#define __GLIBC_MINOR__ 36
#define __GNU_LIBRARY__ 6
#define __WORDSIZE 64
#define __SYSCALL_WORDSIZE 64
#define __WORDSIZE_TIME64_COMPAT32 1
#define __TIMESIZE 64
#define __USE_ISOC95 1
#define __USE_ISOC99 1
#define __USE_ISOC11 1
#define __USE_FORTIFY_LEVEL 0
#define __GLIBC_PREREQ(major, minor) ((major) < 2 || (major) == 2 && (minor) <= 36)
#define __GNUC_PREREQ(major, minor) ((major) < 12 || (major) == 12 && (minor) <= 2)
#include <sys/cdefs.h>

#ifdef _GNU_SOURCE
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#define _DEFAULT_SOURCE 1
#define _ISOC95_SOURCE 1
#define _ISOC99_SOURCE 1
#define _ISOC11_SOURCE 1
#define _ISOC2X_SOURCE 1
#define _XOPEN_SOURCE_EXTENDED 1
#define _LARGEFILE64_SOURCE 1
#define __USE_GNU 1
#define __USE_LARGEFILE64 1
#endif

#if defined __STRICT_ANSI__ || defined __FEWER_NAMES || defined _ISOC99_SOURCE || defined _ISOC11_SOURCE || defined _ISOC2X_SOURCE
#define __ASKS_FOR_ISO 1
#endif
#if defined _DEFAULT_SOURCE || defined _BSD_SOURCE || defined _SVID_SOURCE || \
    !defined __ASKS_FOR_ISO && !defined _POSIX_SOURCE && !defined _POSIX_C_SOURCE && !defined _XOPEN_SOURCE
#undef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#define _DEFAULT_SOURCE 1
#define _POSIX_SOURCE 1
#define __USE_MISC 1
#elif !defined _POSIX_SOURCE && !defined _POSIX_C_SOURCE && (_XOPEN_SOURCE + 0 >= 500 || !defined __STRICT_ANSI__ && !defined __FEWER_NAMES)
#define _POSIX_SOURCE 1
#if !defined _XOPEN_SOURCE || _XOPEN_SOURCE + 0 >= 700
#define _POSIX_C_SOURCE 200809L
#elif _XOPEN_SOURCE + 0 >= 600
#define _POSIX_C_SOURCE 200112L
#elif _XOPEN_SOURCE + 0 >= 500
#define _POSIX_C_SOURCE 199506L
#else
#define _POSIX_C_SOURCE 2
#endif
#endif

#if defined _POSIX_SOURCE || _POSIX_C_SOURCE + 0 >= 1 || defined _XOPEN_SOURCE
#define __USE_POSIX 1
#endif
#if _POSIX_C_SOURCE + 0 >= 2 || defined _XOPEN_SOURCE
#define __USE_POSIX2 1
#endif
#if _POSIX_C_SOURCE + 0 >= 199309L
#define __USE_POSIX199309 1
#endif
#if _POSIX_C_SOURCE + 0 >= 199506L
#define __USE_POSIX199506 1
#endif
#if _POSIX_C_SOURCE + 0 >= 200112L || _XOPEN_SOURCE + 0 >= 600
#define __USE_XOPEN2K 1
#endif
#if _POSIX_C_SOURCE + 0 >= 200809L || _XOPEN_SOURCE + 0 >= 700
#define __USE_XOPEN2K8 1
#define __USE_ATFILE 1
#define _ATFILE_SOURCE 1
#endif
#ifdef _XOPEN_SOURCE
#define __USE_XOPEN 1
#endif
#if _XOPEN_SOURCE + 0 >= 500
#define __USE_XOPEN_EXTENDED 1
#define __USE_UNIX98 1
#define __USE_LARGEFILE 1
#define _LARGEFILE_SOURCE 1
#endif
#endif
