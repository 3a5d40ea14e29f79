#include "internal/digits.h"
#include "internal/syscall.h"
#include <ctype.h>
#include <inttypes.h>
#include <stdbool.h>
#include <stdlib.h>

/* Returns the bits of the result, which stops at the limit of its type. */
static unsigned long parse(const char *text, char **end, int base, bool is_signed) {
    if (base < 0 || base == 1 || base > LARGEST_BASE) {
        errno = EINVAL;
        return 0;
    }
    const char *next = text;
    while (isspace(*next))
        next++;
    bool is_negative = *next == '-';
    if (is_negative || *next == '+')
        next++;
    if ((base == 0 || base == 16) && next[0] == '0' && AS_SMALL_LETTER(next[1]) == 'x' && DIGIT_VALUE(next[2]) < 16) {
        base = 16;
        next += 2;
    } else if (base == 0) {
        base = *next == '0' ? 8 : 10;
    }
    const char *digits = next;
    unsigned long limit = LARGEST_MAGNITUDE(is_signed, is_negative), value = 0;
    bool overflows = false;
    for (unsigned int digit; (digit = DIGIT_VALUE(*next)) < base; next++) {
        if (DIGIT_OVERFLOWS(value, digit, base, limit))
            overflows = true;
        value = value * base + digit;
    }
    if (end)
        *end = (char *)(next == digits ? text : next);
    if (overflows)
        errno = ERANGE;
    return overflows ? limit : is_negative ? -value : value;
}

long strtol(const char *text, char **end, int base) {
    return parse(text, end, base, true);
}

unsigned long strtoul(const char *text, char **end, int base) {
    return parse(text, end, base, false);
}

long long strtoll(const char *text, char **end, int base) {
    return parse(text, end, base, true);
}

unsigned long long strtoull(const char *text, char **end, int base) {
    return parse(text, end, base, false);
}

int atoi(const char *text) {
    return parse(text, NULL, 10, true);
}

long atol(const char *text) {
    return parse(text, NULL, 10, true);
}

long long atoll(const char *text) {
    return parse(text, NULL, 10, true);
}

ALIAS(strtoimax, strtol);
ALIAS(strtoumax, strtoul);
ALIAS(strtoq, strtoll);
ALIAS(strtouq, strtoull);
