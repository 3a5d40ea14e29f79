#include <inttypes.h>
#include <stdlib.h>

#define DEFINE_FOR(type, absolute, divide)                                                                             \
    type absolute(type value) {                                                                                        \
        return value < 0 ? -value : value;                                                                             \
    }                                                                                                                  \
    divide##_t divide(type numerator, type denominator) {                                                              \
        return (divide##_t){numerator / denominator, numerator % denominator};                                         \
    }

DEFINE_FOR(int, abs, div)
DEFINE_FOR(long, labs, ldiv)
DEFINE_FOR(long long, llabs, lldiv)
DEFINE_FOR(intmax_t, imaxabs, imaxdiv)
