#ifndef _ALLOCA_H
#define _ALLOCA_H 1
#include <features.h>
typedef unsigned long size_t;
void *alloca(size_t);
#define alloca(size) alloca(size)
#endif
