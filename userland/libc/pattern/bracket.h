/* Characters and bracket expressions, as regular expressions and file name patterns both have them. */
#pragma once

#include <stddef.h>

enum bracket_flags {
    BRACKET_FOLDS_CASE = 1,
    BRACKET_IS_UTF8 = 2,
    BRACKET_OF_SHELL = 4, /* '!' negates too, and a backward range is merely empty */
    BRACKET_HAS_ESCAPES = 8,
};

/* Stands for a byte that is not part of a UTF-8 character. */
#define STRAY_BYTE(byte) (0x110000 + (byte))

/* Reads one character and moves past it. */
int __next_character(const char **text, int is_utf8);
int __fold_case(int character, int is_utf8);

/* `*pattern` is just past the '[', and is moved past the ']'. Returns 1 or 0, or a REG_ error, negated. */
int __bracket_matches(const char **pattern, int character, int flags);
