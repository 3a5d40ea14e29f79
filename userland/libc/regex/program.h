/* A compiled regular expression is a program for the backtracking machine in execute.c. */
#pragma once

#include "pattern/bracket.h"
#include <regex.h>

enum operation {
    CHARACTER,      /* `value`, which is folded under REG_ICASE */
    ANY,            /* any character */
    SET,            /* a character in set number `value` */
    ASSERT,         /* a kind of place: `value` is one of ^ $ ` ' < > b B */
    BACK_REFERENCE, /* the text of group `value` */
    SAVE,           /* notes the position in slot `value`; group n has slots 2n and 2n + 1 */
    SPLIT,          /* goes on, and later tries `jump` too; `value` numbers the splits */
    JUMP,
    PROGRESS, /* ends a turn of a loop that began at slot `value`, this turn at the next slot */
    ACCEPT,
};

struct instruction {
    enum operation operation;
    int value;
    int jump; /* relative, so that code can be moved and copied */
};

struct character_set {
    const char *list; /* the text after '[' */
    char has_ascii[128];
};

struct __regex_program {
    char *pattern;
    struct instruction *code;
    struct character_set *sets;
    int length, set_count, split_count, slot_count;
    int has_back_references;
    int is_utf8;
    int bracket_flags;
};
