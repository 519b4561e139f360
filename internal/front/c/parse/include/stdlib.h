#ifndef _STDLIB_H
#define _STDLIB_H 1
#include <features.h>
/* The functions that are translated need no declaration. These are declared only for their types. */
#include <bits/size.h>
typedef int wchar_t;
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647
#define MB_CUR_MAX 1UL
void *realloc(void *, size_t);
char *getenv(const char *);
#ifndef __FEWER_NAMES
typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;
typedef struct { long long quot, rem; } lldiv_t;
div_t div(int, int);
ldiv_t ldiv(long, long);
lldiv_t lldiv(long long, long long);
int rand(void), atoi(const char *);
long strtol(const char *, char **, int);
unsigned long strtoul(const char *, char **, int);
void *aligned_alloc(size_t, size_t), *bsearch(const void *, const void *, size_t, size_t, int (*)(const void *, const void *));
#endif
#if defined __USE_XOPEN || defined __USE_XOPEN2K8
#define WNOHANG 1
#define WUNTRACED 2
#if defined __USE_XOPEN_EXTENDED || defined __USE_XOPEN2K8
#define WSTOPPED 2
#define WEXITED 4
#define WCONTINUED 8
#define WNOWAIT 16777216
#endif
#endif
#if defined __USE_MISC || defined __USE_XOPEN_EXTENDED
#include <sys/types.h>
#endif
#ifdef __USE_MISC
#include <alloca.h>
#endif
#endif
