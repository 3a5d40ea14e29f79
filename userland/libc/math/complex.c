#include <complex.h>
#include <math.h>

/* Beyond this, tanh is 1 to the last digit, and its formula would overflow. */
#define TANH_SATURATES 300

double creal(double complex z) {
    return __real__ z;
}

double cimag(double complex z) {
    return __imag__ z;
}

double cabs(double complex z) {
    return hypot(creal(z), cimag(z));
}

double carg(double complex z) {
    return atan2(cimag(z), creal(z));
}

double complex conj(double complex z) {
    return ~z;
}

double complex cproj(double complex z) {
    return isinf(creal(z)) || isinf(cimag(z)) ? CMPLX(INFINITY, copysign(0, cimag(z))) : z;
}

double complex cexp(double complex z) {
    double size = exp(creal(z)), y = cimag(z);
    if (size == 0 && !isfinite(y))
        return CMPLX(0, copysign(0, y));
    return CMPLX(size * cos(y), y == 0 ? y : size * sin(y));
}

double complex clog(double complex z) {
    return CMPLX(log(cabs(z)), carg(z));
}

double complex cpow(double complex z, double complex power) {
    return cexp(power * clog(z));
}

/* The larger part comes from a sum, and the smaller from it, so that nothing cancels. */
double complex csqrt(double complex z) {
    double x = creal(z), y = cimag(z);
    if (z == 0)
        return CMPLX(0, y);
    double large = sqrt(cabs(z) / 2 + fabs(x) / 2);
    double small = fabs(y) / (2 * large);
    return x < 0 ? CMPLX(small, copysign(large, y)) : CMPLX(large, copysign(small, y));
}

double complex csinh(double complex z) {
    double x = creal(z), y = cimag(z);
    return CMPLX(sinh(x) * cos(y), cosh(x) * sin(y));
}

double complex ccosh(double complex z) {
    double x = creal(z), y = cimag(z);
    return CMPLX(cosh(x) * cos(y), sinh(x) * sin(y));
}

double complex ctanh(double complex z) {
    double x = creal(z), y = cimag(z);
    if (fabs(x) > TANH_SATURATES)
        return CMPLX(copysign(1, x), 4 * sin(y) * cos(y) * exp(-2 * fabs(x)));
    return CMPLX(sinh(x) * cosh(x), sin(y) * cos(y)) / (sinh(x) * sinh(x) + cos(y) * cos(y));
}

/* Taking the two roots apart keeps the sign of a zero, which tells the sides of a branch cut from each other. */
double complex casin(double complex z) {
    double complex below = csqrt(1 - z), above = csqrt(1 + z);
    return CMPLX(atan2(creal(z), creal(below * above)), asinh(cimag(~below * above)));
}

double complex cacos(double complex z) {
    double complex below = csqrt(1 - z), above = csqrt(1 + z);
    return CMPLX(2 * atan2(creal(below), creal(above)), asinh(cimag(~above * below)));
}

double complex cacosh(double complex z) {
    double complex below = csqrt(z - 1), above = csqrt(z + 1);
    return CMPLX(asinh(creal(~below * above)), 2 * atan2(cimag(below), creal(above)));
}

double complex catanh(double complex z) {
    double x = fabs(creal(z)), y = cimag(z);
    double real = log1p(4 * x / ((1 - x) * (1 - x) + y * y)) / 4;
    return CMPLX(copysign(real, creal(z)), atan2(2 * y, (1 - x) * (1 + x) - y * y) / 2);
}

/* Multiplying by I would lose the signs of zeros. */
static double complex turn_left(double complex z) {
    return CMPLX(-cimag(z), creal(z));
}

static double complex turn_right(double complex z) {
    return CMPLX(cimag(z), -creal(z));
}

double complex csin(double complex z) {
    return turn_right(csinh(turn_left(z)));
}

double complex ccos(double complex z) {
    return ccosh(turn_left(z));
}

double complex ctan(double complex z) {
    return turn_right(ctanh(turn_left(z)));
}

double complex catan(double complex z) {
    return turn_right(catanh(turn_left(z)));
}

double complex casinh(double complex z) {
    return turn_right(casin(turn_left(z)));
}

/* The `float` and `long double` forms. `kind` is `complex`, or nothing for a real result. */
#define FORMS(kind, name)                                                                                              \
    float kind name##f(float complex z) {                                                                              \
        return name(z);                                                                                                \
    }                                                                                                                  \
    long double kind name##l(long double complex z) {                                                                  \
        return name(z);                                                                                                \
    }

FORMS(, creal)
FORMS(, cimag)
FORMS(, cabs)
FORMS(, carg)
FORMS(complex, conj)
FORMS(complex, cproj)
FORMS(complex, cexp)
FORMS(complex, clog)
FORMS(complex, csqrt)
FORMS(complex, csin)
FORMS(complex, ccos)
FORMS(complex, ctan)
FORMS(complex, csinh)
FORMS(complex, ccosh)
FORMS(complex, ctanh)
FORMS(complex, casin)
FORMS(complex, cacos)
FORMS(complex, catan)
FORMS(complex, casinh)
FORMS(complex, cacosh)
FORMS(complex, catanh)

float complex cpowf(float complex z, float complex power) {
    return cpow(z, power);
}

long double complex cpowl(long double complex z, long double complex power) {
    return cpow(z, power);
}
