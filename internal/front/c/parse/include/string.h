#ifndef _STRING_H
#define _STRING_H
/* The functions that are translated need no declaration. These are declared only for their types. */
#include <stddef.h>
void *memchr(const void *, int, size_t);
char *strrchr(const char *, int), *strstr(const char *, const char *), *strdup(const char *);
char *strtok(char *, const char *), *strerror(int);
#endif
