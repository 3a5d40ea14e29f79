#include <limits.h>
#include <stdio.h>

#define MAX(a, b) ({ typeof(a) left = (a); __auto_type right = (b); left > right ? left : right; })
#define KIND(x) _Generic((x), int: "int", long: "long", char *: "text", const char *: "constant", default: "other")

static void drop(int *value) { printf("drop %d\n", *value); }
__attribute__((constructor(200))) static void second(void) { puts("second"); }
__attribute__((constructor(101))) static void first(void) { puts("first"); }
__attribute__((destructor)) static void last(void) { puts("last"); }
extern void absent(void) __attribute__((weak));
inline int inlined(int n) { return n + 1; }
extern int inlined(int n);

static int scoped(int n) {
    __attribute__((cleanup(drop))) int outer = 1;
    for (int i = 0; i < 3; i++) {
        int inner __attribute__((cleanup(drop))) = 10 + i;
        if (i == 0)
            continue;
        if (i == n)
            return outer++;
        goto out;
    }
out:
    return 0;
}

static const char *classify(int c) {
    switch (c) {
    case '0' ... '9': return "digit";
    case 1000 ... 100000: return "large";
    default: return "other";
    }
}

int main(void) {
    static void *steps[] = {&&one, &&two};
    int i = 0, result;
    long wide;
    char bytes[4] = "abc";
    void *raw = bytes;
    goto *steps[1];
one:
    puts("one");
two:
    printf("%d %ld %d\n", MAX(i++, -1), MAX(2L, MAX(7, 3)), scoped(1) + scoped(2));
    printf("%s %s %s %s %s\n", KIND(1), KIND(1L), KIND("s"), KIND((const char *)0), KIND(1.0));
    printf("%s %s %s %s %d %d\n", classify('5'), classify(5000), classify(-1), (char *)(raw + 1), i ?: 9, 0 ?: 9);
    printf("%d %d %d %x\n", __builtin_popcount(0xf0f), __builtin_clz(1), __builtin_ctzll(1ULL << 40), __builtin_bswap32(0x11223344));
    printf("%d ", __builtin_add_overflow(INT_MAX, 1, &result));
    printf("%d %d ", result, __builtin_mul_overflow(1L << 31, 1L << 31, &wide));
    printf("%d %d\n", __builtin_mul_overflow(1L << 32, 1L << 31, &wide), __builtin_sub_overflow(LONG_MAX, 1, &wide));
    printf("%d %d %ld %d %s %d\n", absent == NULL, __builtin_types_compatible_p(int, const int), __builtin_expect(i, 0), 0b101, __FUNCTION__, inlined(1));
    return 0;
}
