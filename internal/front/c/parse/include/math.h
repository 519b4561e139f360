#ifndef _MATH_H
#define _MATH_H 1
#include <features.h>
/* None of this is translated. It lets a library hold functions that are never called. */
#include <bits/types.h>
#if defined __USE_MISC || defined __USE_XOPEN || defined __MORE_NAMES
#define M_E 2.718281828459045
#define M_LOG2E 1.4426950408889634
#define M_LOG10E 0.4342944819032518
#define M_LN2 0.6931471805599453
#define M_LN10 2.302585092994046
#define M_PI 3.141592653589793
#define M_PI_2 1.5707963267948966
#define M_PI_4 0.7853981633974483
#define M_1_PI 0.3183098861837907
#define M_2_PI 0.6366197723675814
#define M_2_SQRTPI 1.1283791670955126
#define M_SQRT2 1.4142135623730951
#define M_SQRT1_2 0.7071067811865476
#endif
double sqrt(double), pow(double, double), exp(double), log(double), log2(double), sin(double), cos(double);
double fabs(double), floor(double), ceil(double), round(double);
#ifndef __FEWER_NAMES
typedef float float_t;
typedef double double_t;
double tan(double), asin(double), acos(double), atan(double), atan2(double, double), log10(double), exp2(double), cbrt(double);
double trunc(double), fmod(double, double), ldexp(double, int), frexp(double, int *), modf(double, double *);
float __builtin_inff(void), __builtin_nanf(const char *);
#define INFINITY __builtin_inff()
#define NAN __builtin_nanf("")
#define HUGE_VALF INFINITY
#define HUGE_VAL ((double)INFINITY)
#define HUGE_VALL ((long double)INFINITY)
#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4
#define FP_ILOGB0 (-2147483647 - 1)
#define FP_ILOGBNAN (-2147483647 - 1)
#define MATH_ERRNO 1
#define MATH_ERREXCEPT 2
#define math_errhandling 3
#endif
#endif
