#ifndef _BITS_THREADS_H
#define _BITS_THREADS_H 1
typedef unsigned long pthread_t;
typedef struct { long __opaque[5]; } pthread_mutex_t;
#ifndef __FEWER_NAMES
typedef unsigned pthread_key_t;
typedef int pthread_once_t;
typedef struct { long __opaque[7]; } pthread_attr_t;
typedef struct { long __opaque[6]; } pthread_cond_t;
typedef struct { long __opaque[7]; } pthread_rwlock_t;
typedef struct { long __opaque[1]; } pthread_rwlockattr_t;
typedef struct { int __opaque[1]; } pthread_mutexattr_t;
typedef struct { int __opaque[1]; } pthread_condattr_t;
#endif
#ifdef __USE_XOPEN2K
typedef volatile int pthread_spinlock_t;
typedef struct { long __opaque[4]; } pthread_barrier_t;
typedef struct { int __opaque[1]; } pthread_barrierattr_t;
#endif
#endif
