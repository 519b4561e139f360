#ifndef _STDLIB_H
#define _STDLIB_H
/* The functions that are translated need no declaration. These are declared only for their types. */
#include <stddef.h>
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647
void *realloc(void *, size_t);
char *getenv(const char *);
#endif
