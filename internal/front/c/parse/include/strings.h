#ifndef _STRINGS_H
#define _STRINGS_H 1
#include <features.h>
typedef unsigned long size_t;
#ifdef __USE_XOPEN2K8
#include <bits/locale.h>
#endif
#ifdef __MORE_NAMES
#include <string.h>
#endif
#endif
