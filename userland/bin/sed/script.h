#pragma once

#include "common/tool.h"
#include <regex.h>

struct address {
    char kind; /* '\0' none, 'n' a line, '$', '/' a pattern, '~' first~step; after a comma also '+' and '%' (~N) */
    long line, step;
    regex_t *regex; /* null for the one last used */
};

struct command {
    struct address first, last;
    bool is_negated, is_in_range;
    long range_end;
    char name;
    char *text;    /* a text, a label, a file's name, a replacement, or what `y` replaces */
    char *mapping; /* what `y` puts in its place */
    size_t target; /* the command to jump to; for '{', the one after its block */
    long number;   /* an exit status, or the first match that `s` replaces */
    regex_t *regex;
    bool is_global, prints;
    FILE *output;
};

extern struct command *commands;
extern size_t command_count;

/* `describe_place` says in an error message where a byte of the script came from. */
void parse_script(const char *script, const char *(*describe_place)(size_t offset));
/* Edits the files as one stream. Returns false if the script has quit. */
bool edit(char **names, int count, FILE *output);
