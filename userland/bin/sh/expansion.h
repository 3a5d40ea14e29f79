#pragma once

#include "shell.h"

/* Where a character of an expanded word came from decides what happens to it next. */
enum origin {
    /* It may be part of a pattern. */
    UNQUOTED,
    /* It may separate fields, too. */
    SUBSTITUTED,
    QUOTED,
    /* No character, but quotes, which make even an empty word a field. */
    QUOTES,
    /* No character, but the gap between two of "$@". */
    FIELD_END,
};

struct expansion {
    struct text characters, origins;
    bool makes_fields;
};

/* Each of these uses the expansion up. */
char *join_expansion(struct expansion *expansion, bool as_pattern);
void split_expansion(struct expansion *expansion, struct strings *fields);
