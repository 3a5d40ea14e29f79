/* Whole parts, remainders, and the other functions with an exact result. */
#include "math/errors.h"
#include <limits.h>

double __host_fma(double x, double y, double z);
double __host_low_quotient_bits(double x, double y);

double round(double x) {
    double whole = trunc(x);
    return fabs(x - whole) >= 0.5 ? whole + (x < 0 ? -1 : 1) : whole;
}

double nearbyint(double x) {
    switch (fegetround()) {
    case FE_DOWNWARD:
        return floor(x);
    case FE_UPWARD:
        return ceil(x);
    case FE_TOWARDZERO:
        return trunc(x);
    default:
        return roundeven(x);
    }
}

double rint(double x) {
    double result = nearbyint(x);
    if (result != x && x == x)
        feraiseexcept(FE_INEXACT);
    return result;
}

static long to_long(double whole) {
    if (whole >= -0x1p63 && whole < 0x1p63)
        return whole;
    feraiseexcept(FE_INVALID);
    return LONG_MIN;
}

long lround(double x) {
    return to_long(round(x));
}

long long llround(double x) {
    return lround(x);
}

long lrint(double x) {
    return to_long(rint(x));
}

long long llrint(double x) {
    return lrint(x);
}

double modf(double x, double *whole) {
    *whole = trunc(x);
    return copysign(isinf(x) ? 0 : x - *whole, x);
}

double remquo(double x, double y, int *quotient) {
    double rest = fabs(fmod(x, y)), step = fabs(y);
    if (rest != rest)
        return fmod(x, y);
    int count = __host_low_quotient_bits(x, y);
    if (rest > step - rest || (rest == step - rest && count % 2)) {
        rest -= step;
        count++;
    }
    *quotient = signbit(x) == signbit(y) ? count : -count;
    return signbit(x) ? -rest : rest;
}

double remainder(double x, double y) {
    int quotient;
    return remquo(x, y, &quotient);
}

double drem(double x, double y) {
    return remainder(x, y);
}

double fma(double x, double y, double z) {
    double result = __host_fma(x, y, z);
    return result == result ? result : x * y + z;
}

double fdim(double x, double y) {
    if (x <= y)
        return 0;
    return IS_FINITE(x - y) ? x - y : __not_finite(x - y, x, y, MINUS, FE_OVERFLOW);
}

double fmax(double x, double y) {
    return x > y || y != y ? x : y;
}

double fmin(double x, double y) {
    return x < y || y != y ? x : y;
}
