#ifndef _SYS_CDEFS_H
#define _SYS_CDEFS_H 1
#include <features.h>
#define __BEGIN_DECLS
#define __END_DECLS
#define __THROW
#define __P(parameters) parameters
#define __CONCAT(a, b) a##b
#define __STRING(text) #text
#define __always_inline __inline
#define __glibc_likely(x) __builtin_expect(x, 1)
#define __glibc_unlikely(x) __builtin_expect(x, 0)
#endif
