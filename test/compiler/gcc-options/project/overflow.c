/* STEP is a statement that may overflow. */
#include <limits.h>
#include <stdio.h>

int main(void) {
    int top = INT_MAX, bottom = INT_MIN, n = 0;
    long high = LONG_MAX, low = LONG_MIN, l = 0;
    short narrow = SHRT_MAX;
    static const int three = 3;
    static int folded = 2 * three + 1;
    STEP;
    printf("%d %d %d %ld %ld %ld %d %d\n", top, bottom, n, high, low, l, narrow, folded);
    return 0;
}
