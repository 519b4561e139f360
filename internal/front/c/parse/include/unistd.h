#ifndef _UNISTD_H
#define _UNISTD_H
/* None of this is translated. It lets a library hold functions that are never called. */
#include <sys/types.h>
#endif
