#ifndef _CTYPE_H
#define _CTYPE_H 1
#include <features.h>
/* Its functions need no declaration. */
#include <bits/types.h>
#include <bits/endian.h>
#ifdef __USE_XOPEN2K8
#include <bits/locale.h>
#endif
#if defined __USE_MISC || defined __USE_XOPEN
#define isascii(c) ((unsigned)(c) < 128)
#define toascii(c) ((c) & 127)
#endif
#endif
