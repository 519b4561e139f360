#ifndef _STDIO_H
#define _STDIO_H 1
#include <features.h>
/* The functions that are translated need no declaration. These are declared only for their types. */
#include <bits/size.h>
#include <bits/types.h>
#include <bits/seek.h>
typedef struct _IO_FILE { long __opaque[27]; } FILE;
#define stdin ((FILE *)1)
#define stdout ((FILE *)2)
#define stderr ((FILE *)3)
#define EOF (-1)
#define BUFSIZ 8192
#define FILENAME_MAX 4096
#define FOPEN_MAX 16
#define TMP_MAX 238328
#define L_tmpnam 20
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
#ifdef __USE_POSIX
#define L_ctermid 9
#endif
#if defined __USE_MISC || defined __USE_XOPEN
#define P_tmpdir "/tmp"
#endif
FILE *fopen(const char *, const char *);
char *fgets(char *, int, FILE *);
#ifndef __FEWER_NAMES
typedef struct { long __opaque[2]; } fpos_t;
FILE *freopen(const char *, const char *, FILE *), *tmpfile(void);
size_t fread(void *, size_t, size_t, FILE *), fwrite(const void *, size_t, size_t, FILE *);
int fclose(FILE *), fgetc(FILE *), getchar(void), sprintf(char *, const char *, ...), snprintf(char *, size_t, const char *, ...);
int vsnprintf(char *, size_t, const char *, __builtin_va_list);
long ftell(FILE *);
void setbuf(FILE *, char *);
#endif
#if defined __USE_XOPEN2K8 || defined __USE_XOPEN
typedef __builtin_va_list va_list;
#endif
#if defined __USE_XOPEN2K || defined __USE_UNIX98
typedef long off_t;
#endif
#ifdef __USE_XOPEN2K8
typedef long ssize_t;
#endif
#ifdef __USE_LARGEFILE64
typedef long off64_t;
#endif
#endif
