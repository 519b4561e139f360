#ifndef _STDIO_H
#define _STDIO_H
/* The functions that are translated need no declaration. These are declared only for their types. */
#include <stddef.h>
typedef struct _IO_FILE FILE;
#define stdin ((FILE *)1)
#define stdout ((FILE *)2)
#define stderr ((FILE *)3)
#define EOF (-1)
#define BUFSIZ 8192
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
FILE *fopen(const char *, const char *);
char *fgets(char *, int, FILE *);
#endif
