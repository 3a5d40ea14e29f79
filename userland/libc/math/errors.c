#include "math/errors.h"

double __domain_error(enum nan_sign sign) {
    errno = EDOM;
    feraiseexcept(FE_INVALID);
    return copysign(NAN, sign == MINUS ? -1 : 1);
}

double __range_error(double result, int exception) {
    errno = ERANGE;
    feraiseexcept(exception == FE_DIVBYZERO ? exception : exception | FE_INEXACT);
    return result;
}

double __not_finite(double result, double x, double y, enum nan_sign sign, int exception) {
    if (result == result)
        return IS_FINITE(x) && IS_FINITE(y) ? __range_error(result, exception) : result;
    if (x != x)
        return x;
    return y != y ? y : __domain_error(sign);
}
