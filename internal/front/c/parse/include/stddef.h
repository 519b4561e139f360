#ifndef _STDDEF_H
#define _STDDEF_H 1
#include <bits/size.h>
typedef long ptrdiff_t;
typedef int wchar_t;
typedef struct { long long __a; long double __b; } max_align_t;
#define offsetof(type, member) __builtin_offsetof(type, member)
#endif
