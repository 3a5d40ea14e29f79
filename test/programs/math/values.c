// Ordinary arguments, printed as programs usually print them.
#define _GNU_SOURCE
#include <math.h>
#include <stdio.h>

#define ENTRY(name) {#name, name}

static const struct {
    const char *name;
    double (*function)(double);
} functions[] = {ENTRY(sqrt), ENTRY(cbrt),  ENTRY(exp),   ENTRY(exp2),  ENTRY(exp10), ENTRY(expm1),  ENTRY(log),
                 ENTRY(log2), ENTRY(log10), ENTRY(log1p), ENTRY(sin),   ENTRY(cos),   ENTRY(tan),    ENTRY(asin),
                 ENTRY(acos), ENTRY(atan),  ENTRY(sinh),  ENTRY(cosh),  ENTRY(tanh),  ENTRY(asinh),  ENTRY(acosh),
                 ENTRY(atanh), ENTRY(erf),  ENTRY(erfc),  ENTRY(tgamma), ENTRY(lgamma)};

int main(void) {
    static const double arguments[] = {1e-12, 0.1, 0.5, -0.75, 1, 2, M_PI, -2.5, 10, 27, 100.25};
    for (int i = 0; i < sizeof functions / sizeof *functions; i++) {
        printf("%s", functions[i].name);
        for (int j = 0; j < sizeof arguments / sizeof *arguments; j++)
            printf(" %.15g", functions[i].function(arguments[j]));
        putchar('\n');
    }
    for (volatile double x = 0.25; x < 1e300; x *= x + 7)
        printf("%.17g %.17g %.17g %.17g %.17g %.17g\n", sin(x), cos(x), tan(x), log(x), atan2(x, 3), hypot(x, 3));
    for (int n = -30; n <= 30; n += 3)
        printf("%.17g %.17g %.17g %.17g\n", pow(10, n), pow(1.1, n), pow(-3, n), exp(n));
    for (double x = 0.5; x < 200; x *= 3)
        printf("%.12g %.12g %.12g %.12g %.12g %.12g\n", j0(x), j1(x), jn(50, x), y0(x), y1(x), yn(3, x));
    for (float x = 0.3f; x < 5; x++)
        printf("%g %g %g %g %Lg %Lg\n", sinf(x), expf(x), powf(x, x), sqrtf(x), logl(x), powl(x, 2.5L));
}
