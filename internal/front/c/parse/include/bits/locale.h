#ifndef _BITS_LOCALE_H
#define _BITS_LOCALE_H 1
typedef struct __locale_struct *locale_t;
#endif
