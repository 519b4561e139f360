#ifndef _SYS_PARAM_H
#define _SYS_PARAM_H 1
#include <features.h>
#include <bits/size.h>
#include <endian.h>
#include <limits.h>
#include <sys/types.h>
#define NBBY 8
#define MAXPATHLEN 4096
#define MAXHOSTNAMELEN 64
#define MAXSYMLINKS 20
#define DEV_BSIZE 512
#define EXEC_PAGESIZE 4096
#define HZ 100
#define NOFILE 256
#define NCARGS 131072
#define MIN(x, y) ((x) < (y) ? (x) : (y))
#define MAX(x, y) ((x) > (y) ? (x) : (y))
#define howmany(n, unit) (((n) + ((unit) - 1)) / (unit))
#define roundup(n, unit) (howmany(n, unit) * (unit))
#define powerof2(n) (!((n) & ((n) - 1)))
#endif
