#ifndef _MATH_H
#define _MATH_H
/* None of this is translated. It lets a library hold functions that are never called. */
#define M_PI 3.14159265358979323846
double sqrt(double), pow(double, double), exp(double), log(double), log2(double), sin(double), cos(double);
double fabs(double), floor(double), ceil(double), round(double);
#endif
