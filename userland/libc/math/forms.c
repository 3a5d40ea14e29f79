/* The `float` and `long double` forms of each function, by way of the `double` one. */
#include "math/errors.h"

static float narrow(double wide) {
    float result = wide;
    if (result == 0 && wide != 0)
        return __range_error(result, FE_UNDERFLOW);
    return IS_FINITE(result) || !IS_FINITE(wide) ? result : __range_error(result, FE_OVERFLOW);
}

/* `parameters` is a macro that takes the floating type. */
#define FORMS(name, parameters, arguments)                                                                             \
    float name##f parameters(float) {                                                                                  \
        return narrow(name arguments);                                                                                 \
    }                                                                                                                  \
    long double name##l parameters(long double) {                                                                      \
        return name arguments;                                                                                         \
    }

#define TO_INTEGER(integer, name)                                                                                      \
    integer name##f(float x) {                                                                                         \
        return name(x);                                                                                                \
    }                                                                                                                  \
    integer name##l(long double x) {                                                                                   \
        return name(x);                                                                                                \
    }

#define ONE(real) (real x)
#define TWO(real) (real x, real y)
#define THREE(real) (real x, real y, real z)
#define WITH_INT(real) (real x, int n)
#define WITH_LONG(real) (real x, long n)
#define WITH_RESULT(real) (real x, int *result)
#define TWO_WITH_RESULT(real) (real x, real y, int *result)
#define WITH_ORDER(real) (int n, real x)
#define TAG(real) (const char *tag)

FORMS(acos, ONE, (x))
FORMS(asin, ONE, (x))
FORMS(atan, ONE, (x))
FORMS(cos, ONE, (x))
FORMS(sin, ONE, (x))
FORMS(tan, ONE, (x))
FORMS(cosh, ONE, (x))
FORMS(sinh, ONE, (x))
FORMS(tanh, ONE, (x))
FORMS(exp, ONE, (x))
FORMS(log, ONE, (x))
FORMS(log10, ONE, (x))
FORMS(sqrt, ONE, (x))
FORMS(ceil, ONE, (x))
FORMS(fabs, ONE, (x))
FORMS(floor, ONE, (x))
FORMS(acosh, ONE, (x))
FORMS(asinh, ONE, (x))
FORMS(atanh, ONE, (x))
FORMS(exp2, ONE, (x))
FORMS(exp10, ONE, (x))
FORMS(expm1, ONE, (x))
FORMS(log1p, ONE, (x))
FORMS(log2, ONE, (x))
FORMS(logb, ONE, (x))
FORMS(cbrt, ONE, (x))
FORMS(erf, ONE, (x))
FORMS(erfc, ONE, (x))
FORMS(lgamma, ONE, (x))
FORMS(tgamma, ONE, (x))
FORMS(gamma, ONE, (x))
FORMS(nearbyint, ONE, (x))
FORMS(rint, ONE, (x))
FORMS(round, ONE, (x))
FORMS(roundeven, ONE, (x))
FORMS(trunc, ONE, (x))
FORMS(significand, ONE, (x))
FORMS(j0, ONE, (x))
FORMS(j1, ONE, (x))
FORMS(y0, ONE, (x))
FORMS(y1, ONE, (x))
FORMS(atan2, TWO, (x, y))
FORMS(pow, TWO, (x, y))
FORMS(fmod, TWO, (x, y))
FORMS(hypot, TWO, (x, y))
FORMS(remainder, TWO, (x, y))
FORMS(drem, TWO, (x, y))
FORMS(copysign, TWO, (x, y))
FORMS(fdim, TWO, (x, y))
FORMS(fmax, TWO, (x, y))
FORMS(fmin, TWO, (x, y))
FORMS(fma, THREE, (x, y, z))
FORMS(ldexp, WITH_INT, (x, n))
FORMS(scalbn, WITH_INT, (x, n))
FORMS(scalbln, WITH_LONG, (x, n))
FORMS(frexp, WITH_RESULT, (x, result))
FORMS(remquo, TWO_WITH_RESULT, (x, y, result))
FORMS(jn, WITH_ORDER, (n, x))
FORMS(yn, WITH_ORDER, (n, x))
FORMS(nan, TAG, (tag))
TO_INTEGER(int, ilogb)
TO_INTEGER(int, finite)
TO_INTEGER(int, isnan)
TO_INTEGER(int, isinf)
TO_INTEGER(long, lrint)
TO_INTEGER(long, lround)
TO_INTEGER(long long, llrint)
TO_INTEGER(long long, llround)

#define WITH_POINTERS(real, suffix)                                                                                    \
    real modf##suffix(real x, real *whole) {                                                                           \
        double wide;                                                                                                   \
        real fraction = modf(x, &wide);                                                                                \
        *whole = wide;                                                                                                 \
        return fraction;                                                                                               \
    }                                                                                                                  \
    void sincos##suffix(real x, real *sine, real *cosine) {                                                            \
        *sine = sin(x);                                                                                                \
        *cosine = cos(x);                                                                                              \
    }                                                                                                                  \
    real lgamma##suffix##_r(real x, int *sign) {                                                                       \
        return lgamma_r(x, sign);                                                                                      \
    }

WITH_POINTERS(float, f)
WITH_POINTERS(long double, l)

long double nextafterl(long double x, long double y) {
    return nextafter(x, y);
}

long double nexttowardl(long double x, long double y) {
    return nextafter(x, y);
}
