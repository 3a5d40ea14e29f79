#pragma once

#include <features.h>

#define HUGE_VAL (__builtin_huge_val())

double acos(double x);
double asin(double x);
double atan(double x);
double atan2(double y, double x);
double cos(double x);
double sin(double x);
double tan(double x);
double cosh(double x);
double sinh(double x);
double tanh(double x);
double exp(double x);
double frexp(double x, int *exponent);
double ldexp(double x, int exponent);
double log(double x);
double log10(double x);
double modf(double x, double *whole);
double pow(double x, double y);
double sqrt(double x);
double ceil(double x);
double fabs(double x);
double floor(double x);
double fmod(double x, double y);

#if defined __USE_ISOC99 || defined __USE_XOPEN
double acosh(double x);
double asinh(double x);
double atanh(double x);
double exp2(double x);
double expm1(double x);
double log1p(double x);
double log2(double x);
double logb(double x);
int ilogb(double x);
double scalbn(double x, int exponent);
double scalbln(double x, long exponent);
double cbrt(double x);
double hypot(double x, double y);
double erf(double x);
double erfc(double x);
double lgamma(double x);
double tgamma(double x);
double nearbyint(double x);
double rint(double x);
long lrint(double x);
long long llrint(double x);
double round(double x);
long lround(double x);
long long llround(double x);
double trunc(double x);
double remainder(double x, double y);
double remquo(double x, double y, int *quotient);
double copysign(double x, double y);
double nan(const char *tag);
double nextafter(double x, double y);
double nexttoward(double x, long double y);
double fdim(double x, double y);
double fmax(double x, double y);
double fmin(double x, double y);
double fma(double x, double y, double z);
#endif

#if defined __USE_MISC || defined __USE_XOPEN
extern int signgam;
double j0(double x);
double j1(double x);
double jn(int order, double x);
double y0(double x);
double y1(double x);
double yn(int order, double x);
double gamma(double x);
#endif

#ifdef __USE_MISC
int finite(double x);
double drem(double x, double y);
double significand(double x);
int isnan(double x);
int isinf(double x);
double lgamma_r(double x, int *sign);
#endif

#ifdef __USE_GNU
double exp10(double x);
double roundeven(double x);
void sincos(double x, double *sine, double *cosine);
#endif

#if defined __USE_MISC || defined __USE_XOPEN
#define M_E 2.7182818284590452354
#define M_LOG2E 1.4426950408889634074
#define M_LOG10E 0.43429448190325182765
#define M_LN2 0.69314718055994530942
#define M_LN10 2.30258509299404568402
#define M_PI 3.14159265358979323846
#define M_PI_2 1.57079632679489661923
#define M_PI_4 0.78539816339744830962
#define M_1_PI 0.31830988618379067154
#define M_2_PI 0.63661977236758134308
#define M_2_SQRTPI 1.12837916709551257390
#define M_SQRT2 1.41421356237309504880
#define M_SQRT1_2 0.70710678118654752440
#define MAXFLOAT 3.40282347e+38F
#endif

#ifdef __USE_GNU
#define M_El ((long double)M_E)
#define M_LOG2El ((long double)M_LOG2E)
#define M_LOG10El ((long double)M_LOG10E)
#define M_LN2l ((long double)M_LN2)
#define M_LN10l ((long double)M_LN10)
#define M_PIl ((long double)M_PI)
#define M_PI_2l ((long double)M_PI_2)
#define M_PI_4l ((long double)M_PI_4)
#define M_1_PIl ((long double)M_1_PI)
#define M_2_PIl ((long double)M_2_PI)
#define M_2_SQRTPIl ((long double)M_2_SQRTPI)
#define M_SQRT2l ((long double)M_SQRT2)
#define M_SQRT1_2l ((long double)M_SQRT1_2)
#define M_Ef ((float)M_E)
#define M_LOG2Ef ((float)M_LOG2E)
#define M_LOG10Ef ((float)M_LOG10E)
#define M_LN2f ((float)M_LN2)
#define M_LN10f ((float)M_LN10)
#define M_PIf ((float)M_PI)
#define M_PI_2f ((float)M_PI_2)
#define M_PI_4f ((float)M_PI_4)
#define M_1_PIf ((float)M_1_PI)
#define M_2_PIf ((float)M_2_PI)
#define M_2_SQRTPIf ((float)M_2_SQRTPI)
#define M_SQRT2f ((float)M_SQRT2)
#define M_SQRT1_2f ((float)M_SQRT1_2)
#endif

#ifdef __USE_ISOC99
#include <bits/math-float.h>
#include <bits/math-long-double.h>

typedef float float_t;
typedef double double_t;

#define HUGE_VALF (__builtin_huge_valf())
#define HUGE_VALL ((long double)__builtin_huge_val())
#define INFINITY (__builtin_inff())
#define NAN (__builtin_nanf(""))

#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4
#define FP_ILOGB0 (-2147483647 - 1)
#define FP_ILOGBNAN (-2147483647 - 1)

#define MATH_ERRNO 1
#define MATH_ERREXCEPT 2
#define math_errhandling (MATH_ERRNO | MATH_ERREXCEPT)

int __classify(double x, int is_float);
int __isinf(double x);
int __signbit(double x);
/* -1, 0 or 1 as x is below, at or above y; 2 if either is not a number. */
int __order(double x, double y);

#define fpclassify(x) __classify(x, sizeof(x) == sizeof(float))
#define isfinite(x) (fpclassify(x) > FP_INFINITE)
#define isnormal(x) (fpclassify(x) == FP_NORMAL)
#define isnan(x) (fpclassify(x) == FP_NAN)
#define isinf(x) __isinf(x)
#define signbit(x) __signbit(x)
#define isgreater(x, y) ((x) > (y))
#define isgreaterequal(x, y) ((x) >= (y))
#define isless(x, y) ((x) < (y))
#define islessequal(x, y) ((x) <= (y))
#define islessgreater(x, y) (__order(x, y) & 1)
#define isunordered(x, y) (__order(x, y) == 2)
#endif
