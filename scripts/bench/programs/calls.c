#include <stdio.h>

static int fibonacci(int n) {
    if (n < 2)
        return n;
    return fibonacci(n - 1) + fibonacci(n - 2);
}

static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
}

int main(void) {
    long total = 0;
    for (int i = 1; i < 3000000; i++)
        total += gcd(i, 360360);
    printf("%d %ld\n", fibonacci(39), total);
    return 0;
}
