#ifndef _SETJMP_H
#define _SETJMP_H 1
#include <features.h>
/* None of this is translated. It lets a library hold functions that are never called. */
typedef long jmp_buf[25];
int setjmp(jmp_buf);
void longjmp(jmp_buf, int);
#ifdef __USE_POSIX
typedef jmp_buf sigjmp_buf;
#endif
#endif
