#include <stdio.h>
#include <tgmath.h>

#define SHOW(name) show(#name, name(z))

static void show(const char *name, double complex z) {
    printf(" %s %.10g%+.10gi", name, creal(z), cimag(z));
}

int main(void) {
    const double parts[] = {-2.5, -0.5, -0.0, 0.0, 0.25, 3};
    for (int i = 0; i < 36; i++) {
        double complex z = CMPLX(parts[i / 6], parts[i % 6]);
        SHOW(conj), SHOW(cproj), SHOW(fabs), SHOW(carg), SHOW(sqrt), SHOW(exp), SHOW(log), puts("");
        SHOW(sin), SHOW(cos), SHOW(tan), SHOW(sinh), SHOW(cosh), SHOW(tanh), puts("");
        SHOW(asin), SHOW(acos), SHOW(atan), SHOW(asinh), SHOW(acosh), SHOW(atanh), show("pow", pow(z, 1.25 + I)), puts("");
    }
    float complex small = 1 + I;
    printf("%zu %zu %zu %zu %zu\n", sizeof sqrt(small), sizeof fabs(small), sizeof pow(small, 2), sizeof creal(1), sizeof pow(2.f, 2.f));
    return 0;
}
