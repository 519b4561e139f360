#ifndef _STRING_H
#define _STRING_H 1
#include <features.h>
/* The functions that are translated need no declaration. These are declared only for their types. */
#include <bits/size.h>
void *memchr(const void *, int, size_t);
char *strrchr(const char *, int), *strstr(const char *, const char *), *strdup(const char *);
char *strtok(char *, const char *), *strerror(int);
#ifndef __FEWER_NAMES
char *strncat(char *, const char *, size_t), *strpbrk(const char *, const char *);
size_t strspn(const char *, const char *), strcspn(const char *, const char *);
#endif
#ifdef __USE_XOPEN2K8
#include <bits/locale.h>
#endif
#ifdef __USE_MISC
#include <strings.h>
#endif
#endif
