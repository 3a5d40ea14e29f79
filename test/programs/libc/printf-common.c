// The commonest conversions, at the edges of their ranges, and into buffers that are barely large enough.
#include <limits.h>
#include <stdio.h>
#include <string.h>

int main(void) {
    static const double values[] = {0.0,   -0.0,   0.5,   1.5,       2.5,     0.125,       0.375,  1.005,
                                    2.675, -0.004, 1e-12, 999.99951, 68719.5, 123456789.1, -1e300, 0.1 + 0.2};
    char text[200] = "start";
    puts("");
    printf("%d %i %u %x|%ld %lu %lx|%lld %llu %zu\n", INT_MIN, INT_MAX, -1, -1, LONG_MIN, -1L, -1L, LLONG_MIN, -1LL, -1L);
    printf("[%5d] [%-5d] [%2d] [%10s] [%-10s] [%3c] [%-3c] [%s] [%100d]\n", -42, -42, 12345, "ab", "ab", 'x', 'y', "", 1);
    for (unsigned i = 0; i < sizeof values / sizeof *values; i++) {
        printf("%.0f ", values[i]);
        printf("%.2f ", values[i]);
        printf("%-12.3lf|", values[i]);
        printf("%f ", values[i]);
        printf("%.9f\n", values[i]);
    }
    unsigned long sum = 0;
    for (int i = 0; i < 50000; i++) {
        snprintf(text, sizeof text, "%.2f %.4f", i / 8.0 + i * 0.005, -i / 7.0);
        for (const char *next = text; *next; next++)
            sum = sum * 33 + *next;
    }
    printf("%lx\n", sum);
    for (size_t size = 0; size < 6; size++) {
        strcpy(text, "######");
        int length = snprintf(text, size, "%d%c", 123, '!');
        printf("%d %s\n", length, text);
    }
    sprintf(text, "%s and %d", text, 7);
    sprintf(text, "%s and %g", text, 7.5);
    puts(text);
    printf("%d\n", snprintf(text, sizeof text, "a%cb", 0));
    return 0;
}
