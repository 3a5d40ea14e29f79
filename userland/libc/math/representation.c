/* Functions that look at, or change, the sign, the exponent and the last bit. */
#include "math/errors.h"
#include <limits.h>
#include <stdlib.h>

#define SMALLEST_NORMAL 0x1p-1022
#define SMALLEST_NORMAL_FLOAT 0x1p-126
#define QUIET_NAN 0x7ff8000000000000UL

double __host_logb(double x);
double __host_scale(double x, double exponent);

int __classify(double x, int is_float) {
    if (!IS_FINITE(x))
        return x != x ? FP_NAN : FP_INFINITE;
    if (x == 0)
        return FP_ZERO;
    return (x < 0 ? -x : x) < (is_float ? SMALLEST_NORMAL_FLOAT : SMALLEST_NORMAL) ? FP_SUBNORMAL : FP_NORMAL;
}

int __isinf(double x) {
    return (x == HUGE_VAL) - (x == -HUGE_VAL);
}

int __signbit(double x) {
    return (union double_bits){x}.bits >> 63;
}

int __order(double x, double y) {
    return x != x || y != y ? 2 : (x > y) - (x < y);
}

int(isnan)(double x) {
    return x != x;
}

int(isinf)(double x) {
    return __isinf(x);
}

int finite(double x) {
    return IS_FINITE(x);
}

double copysign(double x, double y) {
    union double_bits result = {x}, sign = {y};
    result.bits = (result.bits & ~SIGN_BIT) | (sign.bits & SIGN_BIT);
    return result.value;
}

double fabs(double x) {
    if (x > 0)
        return x;
    return x < 0 ? -x : copysign(x, 1);
}

double nan(const char *tag) {
    char *end;
    unsigned long payload = strtoul(tag, &end, 0);
    return (union double_bits){.bits = QUIET_NAN | (*end ? 0 : payload & ~SIGN_BIT)}.value;
}

double logb(double x) {
    if (x == 0) {
        feraiseexcept(FE_DIVBYZERO);
        return -HUGE_VAL;
    }
    return IS_FINITE(x) ? __host_logb(x) : x * x;
}

int ilogb(double x) {
    if (x != 0 && IS_FINITE(x))
        return __host_logb(x);
    __domain_error(PLUS);
    return isinf(x) ? INT_MAX : FP_ILOGB0;
}

double scalbln(double x, long exponent) {
    if (x == 0 || !IS_FINITE(x))
        return x;
    double result = __host_scale(x, exponent);
    if (result == 0)
        return __range_error(result, FE_UNDERFLOW);
    return IS_FINITE(result) ? result : __range_error(result, FE_OVERFLOW);
}

double scalbn(double x, int exponent) {
    return scalbln(x, exponent);
}

double ldexp(double x, int exponent) {
    return scalbln(x, exponent);
}

double frexp(double x, int *exponent) {
    *exponent = x != 0 && IS_FINITE(x) ? ilogb(x) + 1 : 0;
    return scalbln(x, -*exponent);
}

double significand(double x) {
    int exponent;
    return 2 * frexp(x, &exponent);
}

/* Neighbouring numbers of one sign have neighbouring bit patterns. */
#define NEXT_TOWARD(name, real, integer)                                                                               \
    real name(real x, long double y) {                                                                                 \
        if (x != x || y != y)                                                                                          \
            return x + y;                                                                                              \
        if (x == y)                                                                                                    \
            return y;                                                                                                  \
        union {                                                                                                        \
            real value;                                                                                                \
            integer bits;                                                                                              \
        } next = {x == 0 ? copysign(0, y) : x};                                                                        \
        next.bits += x == 0 || (x < y) == (x > 0) ? 1 : -1;                                                            \
        if (x == 0 || isnormal(next.value))                                                                            \
            return next.value;                                                                                         \
        return __range_error(next.value, isinf(next.value) ? FE_OVERFLOW : FE_UNDERFLOW);                              \
    }

NEXT_TOWARD(nexttoward, double, long)
NEXT_TOWARD(nexttowardf, float, int)

double nextafter(double x, double y) {
    return nexttoward(x, y);
}

float nextafterf(float x, float y) {
    return nexttowardf(x, y);
}
