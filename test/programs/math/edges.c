// Results, signs and errno at zeros, infinities, NaNs and the ends of the range.
#include <errno.h>
#include <float.h>
#include <math.h>
#include <stdio.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define ENTRY(name) {#name, name}

static const struct {
    const char *name;
    double (*function)(double);
} unary[] = {ENTRY(sqrt),  ENTRY(cbrt),  ENTRY(exp),   ENTRY(exp2),  ENTRY(expm1),  ENTRY(log),    ENTRY(log2),
             ENTRY(log10), ENTRY(log1p), ENTRY(sin),   ENTRY(cos),   ENTRY(tan),    ENTRY(asin),   ENTRY(acos),
             ENTRY(atan),  ENTRY(sinh),  ENTRY(cosh),  ENTRY(tanh),  ENTRY(asinh),  ENTRY(acosh),  ENTRY(atanh),
             ENTRY(erf),   ENTRY(erfc),  ENTRY(floor), ENTRY(ceil),  ENTRY(round),  ENTRY(trunc),  ENTRY(rint),
             ENTRY(fabs),  ENTRY(logb),  ENTRY(tgamma), ENTRY(lgamma)};

static const struct {
    const char *name;
    double (*function)(double, double);
} binary[] = {ENTRY(pow),       ENTRY(atan2),     ENTRY(fmod), ENTRY(hypot),
              ENTRY(remainder), ENTRY(nextafter), ENTRY(fdim), ENTRY(copysign)};

static void show(double result) {
    printf(" %g%s", result, errno == EDOM ? "(D)" : errno == ERANGE ? "(R)" : "");
}

int main(void) {
    const double edges[] = {0, -0.0, 1, -1, -0.5, 2.5, -2000, DBL_MAX, DBL_MIN / 4, INFINITY, -INFINITY, NAN};
    for (int i = 0; i < COUNT(unary); i++) {
        printf("%s", unary[i].name);
        for (int j = 0; j < COUNT(edges); j++) {
            errno = 0;
            show(unary[i].function(edges[j]));
        }
        putchar('\n');
    }
    for (int i = 0; i < COUNT(binary); i++) {
        for (int j = 0; j < COUNT(edges); j++) {
            printf("%s %g:", binary[i].name, edges[j]);
            for (int k = 0; k < COUNT(edges); k++) {
                errno = 0;
                show(binary[i].function(edges[j], edges[k]));
            }
            putchar('\n');
        }
    }
    for (int i = 0; i < COUNT(edges); i++) {
        double x = edges[i];
        printf("%d %d %d %d %d %d %d %ld %g\n", fpclassify(x), fpclassify((float)x), isinf(x), isnan(x), isfinite(x),
               !!signbit(x), ilogb(x), lround(x), fmax(x, 1));
    }
}
