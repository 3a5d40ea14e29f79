/* What signed arithmetic becomes under -ftrapv. `size` is that of the operation's type: an int or a long. */
#include <limits.h>
#include <stdlib.h>

static long fitting(long result, int has_wrapped, int size) {
    if (has_wrapped || (size == sizeof(int) && (result < INT_MIN || result > INT_MAX)))
        abort();
    return result;
}

long __builtin_trapping_add(long left, long right, int size) {
    long sum = (unsigned long)left + right;
    return fitting(sum, (right < 0) != (sum < left), size);
}

long __builtin_trapping_subtract(long left, long right, int size) {
    long difference = (unsigned long)left - right;
    return fitting(difference, (right < 0) != (difference > left), size);
}

long __builtin_trapping_multiply(long left, long right, int size) {
    long product = (unsigned long)left * right;
    int has_wrapped = left == -1 ? right == LONG_MIN : left != 0 && product / left != right;
    return fitting(product, has_wrapped, size);
}
