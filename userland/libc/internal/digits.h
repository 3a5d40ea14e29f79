#pragma once

#include "internal/characters.h"
#include <limits.h>

#define LARGEST_BASE 36

/* The value of a digit or letter, and otherwise one that no base allows. */
#define DIGIT_VALUE(c)                                                                                                 \
    ((unsigned int)((c) - '0') < 10                  ? (c) - '0'                                                       \
     : (unsigned int)(AS_SMALL_LETTER(c) - 'a') < 26 ? AS_SMALL_LETTER(c) - 'a' + 10                                   \
                                                     : LARGEST_BASE)

#define LARGEST_MAGNITUDE(is_signed, is_negative) ((is_signed) ? (unsigned long)LONG_MAX + (is_negative) : ULONG_MAX)

/* Whether one more digit takes a value past the limit. Small values are spared the division. */
#define DIGIT_OVERFLOWS(value, digit, base, limit)                                                                     \
    ((value) >= LONG_MAX / LARGEST_BASE && (value) > ((limit) - (digit)) / (base))
