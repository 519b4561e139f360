/* As in any C library, this may be included again after NDEBUG has changed. */
#include <features.h>
#define _ASSERT_H 1
#undef assert
#ifdef NDEBUG
#define assert(x) ((void)0)
#else
#define assert(x) __builtin_assert(x)
#endif
#define static_assert _Static_assert
