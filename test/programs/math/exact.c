// Functions whose results are exact, the floating-point environment, and type-generic names.
#include <fenv.h>
#include <stdio.h>
#include <tgmath.h>

int main(void) {
    const double values[] = {0.49999999999999994, 0.5, 1.5, 2.5, -3.5, 0.1, 27, 1e15 + 0.5, 1e-310, -123456.789};
    for (int i = 0; i < sizeof values / sizeof *values; i++) {
        double x = values[i], whole, fraction = modf(x, &whole);
        int exponent, quotient;
        double mantissa = frexp(x, &exponent), rest = remquo(x, 0.75, &quotient);
        printf("%a %a %ld %ld %a %a %a %d\n", round(x), nearbyint(x), lround(x), lrint(x), whole, fraction, mantissa,
               exponent);
        printf("  %a %d %a %a %a %a %a\n", rest, quotient % 8, fmod(x, 0.3), fma(x, 10, -1), ldexp(x, -1060),
               nextafter(x, 0), nextafterf(x, 9));
    }
    volatile double ten = 10, half = 2.5, zero = 0;
    printf("%d %d %d %d\n", (int)pow(ten, 2), (int)log10(ten * 100), (int)log2(ten - 2), (int)tgamma(ten));
    printf("%zu %zu %zu %zu\n", sizeof sqrt(2.0f), sizeof sqrt(2), sizeof pow(2.0f, 2), sizeof fma(1.0L, 1, 1));

    const int directions[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    for (int i = 0; i < 4; i++) {
        fesetround(directions[i]);
        printf("%d %ld %ld\n", fegetround(), lrint(half), lrint(-half));
    }
    feclearexcept(FE_ALL_EXCEPT);
    volatile double result = sqrt(-ten);
    printf("%d\n", fetestexcept(FE_INVALID | FE_DIVBYZERO));
    result = log(zero);
    printf("%d\n", fetestexcept(FE_INVALID | FE_DIVBYZERO));
}
