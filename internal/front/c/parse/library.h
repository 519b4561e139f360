/* The functions that every program has. A name that the program does not define means the one here with __builtin_
   before it. Those without a body are in run/builtin.go. */
void __builtin_assert(_Bool);
void __builtin___assume(_Bool);
void __builtin___CPROVER_assume(_Bool);
void __builtin___CPROVER_assert(_Bool, const char *);
void __builtin_abort(void);
void __builtin_exit(int);
char *__builtin_further_arguments(void);

void *__builtin_malloc(unsigned long);
void *__builtin_calloc(unsigned long, unsigned long);
void __builtin_free(void *);
void *__builtin_memmove(void *, const void *, unsigned long);
void *__builtin_memcpy(void *, const void *, unsigned long);
void *__builtin_memset(void *, int, unsigned long);
int __builtin_memcmp(const void *, const void *, unsigned long);

unsigned short __builtin_bswap16(unsigned short);
unsigned __builtin_bswap32(unsigned);
unsigned long __builtin_bswap64(unsigned long);
int __builtin_popcount(unsigned), __builtin_popcountl(unsigned long), __builtin_popcountll(unsigned long);
int __builtin_parity(unsigned), __builtin_parityl(unsigned long), __builtin_parityll(unsigned long);
int __builtin_clz(unsigned), __builtin_clzl(unsigned long), __builtin_clzll(unsigned long);
int __builtin_ctz(unsigned), __builtin_ctzl(unsigned long), __builtin_ctzll(unsigned long);

int __builtin_printf(const char *, ...), __builtin_fprintf(void *, const char *, ...);
int __builtin_puts(const char *), __builtin_fputs(const char *, void *), __builtin_fflush(void *);
int __builtin_putchar(int), __builtin_putc(int, void *), __builtin_fputc(int, void *);
void __builtin_perror(const char *);

void __builtin_trap(void) { __builtin_abort(); }
void __builtin_unreachable(void) { __builtin_abort(); }
long __builtin_expect(long x, long expected) { return x; }
int __builtin_abs(int x) { return x < 0 ? -x : x; }
long __builtin_labs(long x) { return x < 0 ? -x : x; }
long __builtin_llabs(long x) { return x < 0 ? -x : x; }

unsigned long __builtin_strlen(const char *s) {
  unsigned long n = 0;
  while (s[n]) n++;
  return n;
}

int __builtin_strncmp(const char *x, const char *y, unsigned long most) {
  for (unsigned long i = 0; i < most; i++) {
    unsigned char a = x[i], b = y[i];
    if (a != b) return a < b ? -1 : 1;
    if (!a || !b) break;
  }
  return 0;
}

int __builtin_strcmp(const char *x, const char *y) { return __builtin_strncmp(x, y, -1); }

char *__builtin_strcpy(char *to, const char *from) {
  for (unsigned long i = 0; (to[i] = from[i]); i++) {}
  return to;
}

char *__builtin_strncpy(char *to, const char *from, unsigned long size) {
  __builtin_memset(to, 0, size);
  for (unsigned long i = 0; i < size && from[i]; i++) to[i] = from[i];
  return to;
}

char *__builtin_strcat(char *to, const char *from) {
  __builtin_strcpy(to + __builtin_strlen(to), from);
  return to;
}

char *__builtin_strchr(const char *s, int wanted) {
  for (; *s != (char)wanted; s++)
    if (!*s) return 0;
  return (char *)s;
}

/* As in glibc, a true result is the bit of its class, and not 1. */
int __builtin_isupper(int c) { return (c >= 'A' && c <= 'Z') << 8; }
int __builtin_islower(int c) { return (c >= 'a' && c <= 'z') << 9; }
int __builtin_isalpha(int c) { return __builtin_islower(c | 32) << 1; }
int __builtin_isdigit(int c) { return (c >= '0' && c <= '9') << 11; }
int __builtin_isxdigit(int c) { return (__builtin_isdigit(c) || (c | 32) >= 'a' && (c | 32) <= 'f') << 12; }
int __builtin_isspace(int c) { return (c == ' ' || c >= '\t' && c <= '\r') << 13; }
int __builtin_isprint(int c) { return (c >= ' ' && c <= '~') << 14; }
int __builtin_isgraph(int c) { return (c > ' ' && c <= '~') << 15; }
int __builtin_isblank(int c) { return c == ' ' || c == '\t'; }
int __builtin_iscntrl(int c) { return (c >= 0 && c < ' ' || c == 127) << 1; }
int __builtin_isalnum(int c) { return (__builtin_isalpha(c) || __builtin_isdigit(c)) << 3; }
int __builtin_ispunct(int c) { return (__builtin_isgraph(c) && !__builtin_isalnum(c)) << 2; }
int __builtin_toupper(int c) { return __builtin_islower(c) ? c ^ 32 : c; }
int __builtin_tolower(int c) { return __builtin_isupper(c) ? c ^ 32 : c; }
