#ifndef _ERRNO_H
#define _ERRNO_H
/* None of this is translated. It lets a library hold functions that are never called. */
extern int errno;
#define ENOMEM 12
#define EINVAL 22
#define ERANGE 34
#endif
