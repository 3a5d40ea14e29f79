/* How the mathematical functions report errors: in errno and in the floating-point flags. */
#pragma once

#include <errno.h>
#include <fenv.h>
#include <math.h>

#define SIGN_BIT (1UL << 63)
#define IS_FINITE(x) ((x) - (x) == 0)

/* An invalid operation of the processor gives a NaN whose sign is set, which prints as "-nan". A few of glibc's
 * functions make their own, without the sign. */
enum nan_sign { PLUS, MINUS };

union double_bits {
    double value;
    unsigned long bits;
};

double __domain_error(enum nan_sign sign);
double __range_error(double result, int exception);

/* Reports why `result`, a function of `x` and `y`, is not finite. An infinity from finite arguments raises
 * `exception`. */
double __not_finite(double result, double x, double y, enum nan_sign sign, int exception);
