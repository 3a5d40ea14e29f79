#include <stdarg.h>
#include <stdio.h>

struct tiny { char a, b, c; };
struct pair { int a, b; };
struct reals { double x, y; };
struct huge { long cells[40]; };

static struct huge grow(struct huge given, struct tiny by) {
    given.cells[39] += by.c;
    return given;
}
static struct pair swap(struct pair p) { return (struct pair){p.b, p.a}; }
static double many(int a, double b, char c, float d, long e, int f, int g, int h, int i, double j, short k) {
    return a + b + c + d + e + f + g + h + i + j + k;
}
static void print_all(const char *kinds, va_list list) {
    for (; *kinds; kinds++)
        switch (*kinds) {
        case 'i': printf("%d ", va_arg(list, int)); break;
        case 'd': printf("%g ", va_arg(list, double)); break;
        case 'L': printf("%Lg ", va_arg(list, long double)); break;
        case 'p': printf("%d ", va_arg(list, struct pair).b); break;
        case 'r': printf("%g ", va_arg(list, struct reals).y); break;
        }
    puts("");
}
static void twice(double first, const char *kinds, ...) {
    va_list list, copy;
    va_start(list, kinds);
    va_copy(copy, list);
    print_all(kinds, list);
    print_all(kinds, copy);
    va_end(copy);
    va_end(list);
    printf("%g\n", first);
}
static int said(int n) { return printf("<%d>", n), n; }
static int takes_int(int n) { return n + 1; }
static void takes_none(void) { puts("none"); }
static long takes_mixed(double d, long n) { return d * n; }
static int (*choose(int which))(int) { return which ? takes_int : said; }

int main(void) {
    struct huge h = {{[39] = 1}};
    printf("%ld %ld\n", grow(grow(h, (struct tiny){1, 2, 3}), (struct tiny){.c = 4}).cells[39], h.cells[39]);
    printf("%d %g\n", swap(swap(swap((struct pair){1, 2}))).a, many(1, 2.5, 3, 4.25f, 5, 6, 7, 8, 9, 10.5, -11));
    twice(0.5, "idLpriiiiiiddddddddd", 'a', 1.5f, 2.5L, (struct pair){3, 4}, (struct reals){5, 6}, 1, 2, 3, 4, 5, 6, 1., 2., 3., 4., 5., 6., 7., 8., 9.);
    printf(" %d %d %d\n", said(1), said(2), said(3));
    printf(" %d\n", said(4) - said(5) * said(6));
    printf("%d\n", (int)(long)((void *(*)(void *))takes_int)((void *)41L));
    ((void (*)(int, char *))takes_none)(1, "extra");
    printf("%ld %d\n", ((long (*)(long, double))takes_mixed)(3, 2.0), (**choose)(1)(8));
    return 0;
}
