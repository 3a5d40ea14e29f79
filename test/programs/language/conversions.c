#include <stdio.h>

int main(void) {
    volatile double big = 1e30, negative = -1.5, zero = 0;
    volatile unsigned long top = 0xffffffffffffffffUL;
    volatile int shift = 33;
    float f = 16777217;
    char c = 200;
    printf("%d %ld %u %lu %d\n", (int)big, (long)big, (unsigned)negative, (unsigned long)(big / 1e11), (_Bool)0.1);
    printf("%g %g %.1f %f %f %d\n", (double)top, (float)top, f, zero / zero, -zero, zero / zero != zero / zero);
    printf("%d %d %d %d %d\n", c, (unsigned char)c >> 1, -7 / 2, -7 % 2, 1 << shift);
    printf("%zu %zu %zu %zu %d\n", sizeof 2147483648, sizeof 0x80000000, sizeof 'a', sizeof(c + c), -1 < 1u);
    printf("%a %g %d %zu\n", 0x1.8p-1074, 1e-320, 'ab', sizeof u"a\U0001F600");
    c += 1.9, f++;
    return c & 0x7f;
}
