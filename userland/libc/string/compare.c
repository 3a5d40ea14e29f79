#include "internal/syscall.h"
#include "internal/traits.h"
#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

int __host_strcmp(const char *left, const char *right);
int __host_strncmp(const char *left, const char *right, size_t limit);
int __host_strncasecmp(const char *left, const char *right, size_t limit);

TRAIT(worksOnBytes) int strcmp(const char *left, const char *right) {
    return __host_strcmp(left, right);
}

TRAIT(worksOnBytes) int strncmp(const char *left, const char *right, size_t limit) {
    return __host_strncmp(left, right, limit);
}

int strcasecmp(const char *left, const char *right) {
    return __host_strncasecmp(left, right, SIZE_MAX);
}

int strncasecmp(const char *left, const char *right, size_t limit) {
    return __host_strncasecmp(left, right, limit);
}

/* Runs of digits compare as numbers; one with leading zeros compares as a fraction, and so comes first. */
int strverscmp(const char *left, const char *right) {
    size_t same = 0;
    for (; left[same] == right[same]; same++)
        if (!left[same])
            return 0;
    size_t start = same;
    bool only_zeros = true;
    while (start > 0 && isdigit(left[start - 1]))
        only_zeros &= left[--start] == '0';
    int difference = (unsigned char)left[same] - (unsigned char)right[same];
    size_t left_digits = strspn(left + same, "0123456789"), right_digits = strspn(right + same, "0123456789");
    bool are_integers = isdigit(left[start]) && isdigit(right[start]) && left[start] != '0' && right[start] != '0';
    if (are_integers && left_digits != right_digits)
        return left_digits < right_digits ? -1 : 1;
    if (start < same && only_zeros && !left_digits != !right_digits)
        return left_digits ? -1 : 1;
    return difference;
}

/* Every locale here sorts by character code. */
ALIAS(strcoll, strcmp);
