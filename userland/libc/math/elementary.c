/* The kernel's routines do the arithmetic; these add what C promises about errors. */
#include "math/errors.h"

#define UNARY(name, sign, exception)                                                                                   \
    double __host_##name(double x);                                                                                    \
    double name(double x) {                                                                                            \
        double result = __host_##name(x);                                                                              \
        return IS_FINITE(result) ? result : __not_finite(result, x, 0, sign, exception);                               \
    }

/* For functions that are never zero at a finite argument. */
#define VANISHING(name)                                                                                                \
    double __host_##name(double x);                                                                                    \
    double name(double x) {                                                                                            \
        double result = __host_##name(x);                                                                              \
        if (result == 0 && IS_FINITE(x))                                                                               \
            return __range_error(result, FE_UNDERFLOW);                                                                \
        return IS_FINITE(result) ? result : __not_finite(result, x, 0, PLUS, x == 0 ? FE_DIVBYZERO : FE_OVERFLOW);     \
    }

#define BINARY(name)                                                                                                   \
    double __host_##name(double x, double y);                                                                          \
    double name(double x, double y) {                                                                                  \
        double result = __host_##name(x, y);                                                                           \
        return IS_FINITE(result) ? result : __not_finite(result, x, y, MINUS, FE_OVERFLOW);                            \
    }

UNARY(sqrt, MINUS, 0)
UNARY(cbrt, MINUS, 0)
UNARY(sin, MINUS, 0)
UNARY(cos, MINUS, 0)
UNARY(tan, MINUS, 0)
UNARY(asin, PLUS, 0)
UNARY(acos, PLUS, 0)
UNARY(atan, MINUS, 0)
UNARY(sinh, MINUS, FE_OVERFLOW)
UNARY(cosh, MINUS, FE_OVERFLOW)
UNARY(tanh, MINUS, 0)
UNARY(asinh, MINUS, 0)
UNARY(acosh, MINUS, 0)
UNARY(atanh, MINUS, FE_DIVBYZERO)
UNARY(expm1, MINUS, FE_OVERFLOW)
UNARY(log, MINUS, FE_DIVBYZERO)
UNARY(log2, MINUS, FE_DIVBYZERO)
UNARY(log10, PLUS, FE_DIVBYZERO)
UNARY(log1p, MINUS, FE_DIVBYZERO)
UNARY(erf, MINUS, 0)
UNARY(floor, MINUS, 0)
UNARY(ceil, MINUS, 0)
UNARY(trunc, MINUS, 0)
UNARY(roundeven, MINUS, 0)
VANISHING(exp)
VANISHING(exp2)
VANISHING(exp10)
VANISHING(erfc)
VANISHING(tgamma)
BINARY(hypot)
BINARY(fmod)

double __host_atan2(double y, double x);
double __host_pow(double x, double y);
double __host_lgamma(double x);
double __host_jn(double order, double x);
double __host_yn(double order, double x);

int signgam;

double pow(double x, double y) {
    double result = __host_pow(x, y);
    if (result == 0 && x != 0 && IS_FINITE(x) && IS_FINITE(y))
        return __range_error(result, FE_UNDERFLOW);
    return IS_FINITE(result) ? result : __not_finite(result, x, y, MINUS, x == 0 ? FE_DIVBYZERO : FE_OVERFLOW);
}

double atan2(double y, double x) {
    if (isunordered(x, y))
        return x + y;
    double result = __host_atan2(y, x);
    return result == 0 && y != 0 && IS_FINITE(x) ? __range_error(result, FE_UNDERFLOW) : result;
}

void sincos(double x, double *sine, double *cosine) {
    *sine = sin(x);
    *cosine = cos(x);
}

double lgamma_r(double x, int *sign) {
    double result = __host_lgamma(x);
    int is_negative = x == 0 ? signbit(x) : x < 0 && x != floor(x) && fmod(floor(x), 2) != 0;
    *sign = is_negative ? -1 : 1;
    return IS_FINITE(result) ? result : __not_finite(result, x, 0, MINUS, x > 0 ? FE_OVERFLOW : FE_DIVBYZERO);
}

double lgamma(double x) {
    return lgamma_r(x, &signgam);
}

double gamma(double x) {
    return lgamma(x);
}

double jn(int order, double x) {
    return x != x ? x : __host_jn(order, x);
}

double yn(int order, double x) {
    double result = __host_yn(order, x);
    return IS_FINITE(result) ? result : __not_finite(result, x, 0, PLUS, x == 0 ? FE_DIVBYZERO : FE_OVERFLOW);
}

double j0(double x) {
    return jn(0, x);
}

double j1(double x) {
    return jn(1, x);
}

double y0(double x) {
    return yn(0, x);
}

double y1(double x) {
    return yn(1, x);
}
