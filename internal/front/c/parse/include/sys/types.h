#ifndef _SYS_TYPES_H
#define _SYS_TYPES_H 1
#include <features.h>
#include <bits/types.h>
#include <bits/intn.h>
typedef unsigned long size_t;
typedef long ssize_t, off_t, time_t;
typedef unsigned char u_int8_t;
typedef unsigned short u_int16_t;
typedef unsigned u_int32_t;
typedef unsigned long u_int64_t;
#define __BIT_TYPES_DEFINED__ 1
#ifndef __FEWER_NAMES
typedef int pid_t, clockid_t;
typedef unsigned uid_t, gid_t, mode_t;
typedef long blkcnt_t, register_t;
typedef unsigned long dev_t, ino_t, nlink_t, fsblkcnt_t, fsfilcnt_t;
typedef void *timer_t;
#endif
#if defined __USE_XOPEN || defined __USE_XOPEN2K8
typedef long clock_t;
typedef unsigned id_t;
#endif
#if defined __USE_UNIX98 || defined __USE_XOPEN2K8
typedef long blksize_t;
#endif
#if defined __USE_MISC || defined __USE_XOPEN
typedef int key_t;
#endif
#ifdef __USE_XOPEN
typedef unsigned useconds_t;
typedef long suseconds_t;
#endif
#ifdef __USE_LARGEFILE64
typedef long off64_t;
#endif
#ifdef __USE_POSIX199506
#include <bits/threads.h>
#endif
#ifdef __USE_MISC
#include <endian.h>
#include <sys/select.h>
typedef unsigned char u_char;
typedef unsigned short u_short, ushort;
typedef unsigned u_int, uint;
typedef unsigned long u_long, ulong, u_quad_t;
typedef long quad_t, loff_t;
typedef int daddr_t;
typedef char *caddr_t;
typedef struct { int __opaque[2]; } fsid_t;
#endif
#ifdef __MORE_NAMES
#include <stddef.h>
#include <stdint.h>
typedef long clock_t;
#endif
#endif
