/* What gcc predefines on x86-64 Linux, as far as portable code asks for it. No macro announces SSE or assembly. */
int __predefined_declarator;
typedef unsigned long __predefined_size_t;
typedef long __predefined_ptrdiff_t;
typedef int __predefined_wchar_t;

#define __TRANSALG__ 1
#define __CPROVER__ 1
#define __STDC__ 1
#define __STDC_HOSTED__ 1
#define __STDC_VERSION__ 201112L
#define __GNUC__ 12
#define __GNUC_MINOR__ 0
#define __GNUC_PATCHLEVEL__ 0
#define __linux__ 1
#define __unix__ 1
#define __LP64__ 1
#define _LP64 1
#define __x86_64__ 1
#define __DATE__ "Jan  1 1970"
#define __TIME__ "00:00:00"

#define __ORDER_LITTLE_ENDIAN__ 1234
#define __ORDER_BIG_ENDIAN__ 4321
#define __BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__
#define __CHAR_BIT__ 8
#define __INT_MAX__ 2147483647
#define __LONG_MAX__ 9223372036854775807L
#define __SIZEOF_SHORT__ 2
#define __SIZEOF_INT__ 4
#define __SIZEOF_LONG__ 8
#define __SIZEOF_LONG_LONG__ 8
#define __SIZEOF_INT128__ 16
#define __SIZEOF_POINTER__ 8
#define __SIZEOF_SIZE_T__ 8
#define __SIZE_TYPE__ unsigned long
#define __PTRDIFF_TYPE__ long
#define __WCHAR_TYPE__ int

#define __extension__
#define __FUNCTION__ __func__
#define __PRETTY_FUNCTION__ __func__
#define __builtin_offsetof(type, member) ((unsigned long)&((type *)0)->member)

/* The further arguments of a call lie in one object, each in a multiple of eight bytes. */
typedef char *__builtin_va_list;
#define __va_size(type) ((sizeof(type) + 7) / 8 * 8)
#define __builtin_va_start(list, last) ((void)((list) = __builtin_further_arguments()))
#define __builtin_va_arg(list, type) (*(__typeof__(type) *)(((list) += __va_size(type)) - __va_size(type)))
#define __builtin_va_copy(to, from) ((void)((to) = (from)))
#define __builtin_va_end(list) ((void)(list))

#define __in __attribute__((transalg_in))
#define __out __attribute__((transalg_out))
typedef _Bool __CPROVER_bool;
