#include <complex.h>
#include <stdarg.h>
#include <stdio.h>

#define SHOW(z) show(#z, z)
#define NAME(z) _Generic((z), float complex: "float", double complex: "double", long double complex: "long double", default: "real")

static const double complex unit = I;
static double complex table[] = {1, 2.5 - I, {3 * I}, (1 + 2 * I) / (3 - 4 * I), CMPLX(5, 6)};
static float complex narrow = -(1.5 + 2.0i);
static double real = 3;
static struct {
    char tag;
    long double complex wide;
    float complex pair[2];
} mixed = {'m', 1 + I, 2, 3 * I};

static void show(const char *text, double complex z) {
    printf("%s = %g%+gi\n", text, creal(z), cimag(z));
}

static float complex square(float complex z) {
    return z * z;
}

static double complex sum(int count, ...) {
    va_list list;
    va_start(list, count);
    double complex total = 0;
    while (count--)
        total += va_arg(list, double complex);
    va_end(list);
    return total;
}

static int escape_time(double complex c) {
    int steps = 0;
    for (double complex z = 0; cabs(z) < 2 && steps < 500; z = z * z + c)
        steps++;
    return steps;
}

int main(void) {
    double complex a = 3 + 4 * I, b = {1 - 2 * I}, none = 0, huge = 1e300 + 1e300 * I;
    printf("%zu %zu %zu %zu %zu\n", sizeof narrow, sizeof a, sizeof mixed, _Alignof(float complex), sizeof table);
    printf("%s %s %s %s %s\n", NAME(I), NAME(I * 2), NAME(I * 2.0), NAME(narrow + 1.0L), NAME(creal(a)));
    for (int i = 0; i < 5; i++)
        SHOW(table[i]);
    SHOW(unit * unit), SHOW(narrow), SHOW(real), SHOW(mixed.wide), SHOW(mixed.pair[0]), SHOW(mixed.pair[1]);
    SHOW(a + b), SHOW(a - b), SHOW(a * b), SHOW(a / b), SHOW(b / a), SHOW(huge / huge), SHOW(narrow / square(narrow));
    SHOW(1 - a), SHOW(a - 1), SHOW(2 * a), SHOW(a / 2), SHOW(2 / a), SHOW(-a), SHOW(+a), SHOW(~a), SHOW(-none), SHOW(1 - none);
    SHOW(none ? a : 7), SHOW(unit ? a : 7), SHOW(sum(2, a, b)), SHOW((float complex)0.1), SHOW((double complex){2 * I});
    printf("%d %d %d %d %d %d %d\n", a == b, a != b, a == 3, none == 0, !unit, unit && a, (_Bool)unit);

    int index = 0, whole = a;
    table[index++] *= a;
    SHOW(table[0]), SHOW(index), SHOW(whole);
    whole *= b;
    real /= a;
    SHOW(whole), SHOW(real);
    SHOW(a++);
    SHOW(--a);
    SHOW(a *= a);
    __imag__ a = 9;
    __real__ a += 1;
    SHOW(a), SHOW(__imag__ real), SHOW(((double *)&a)[1]);
    a = CMPLX(cimag(a), creal(a));
    SHOW(a), SHOW(escape_time(-0.75 + 0.1 * I));
    return 0;
}
