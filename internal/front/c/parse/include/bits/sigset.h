#ifndef _BITS_SIGSET_H
#define _BITS_SIGSET_H 1
typedef struct { long __opaque[16]; } sigset_t;
#endif
