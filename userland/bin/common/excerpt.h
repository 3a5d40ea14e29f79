/* What head and tail share. */
#pragma once

#include "common/tool.h"

struct excerpt {
    long count;
    char sign; /* the '+' or '-' before the count, if any */
    bool is_bytes;
};

/* Reads the options, among them the old form "-5". */
struct excerpt read_excerpt_options(int argc, char **argv, const struct syntax *syntax);
/* Prints "==> name <==" if there are several files. */
void print_heading(const char *name, int file_count);
/* Opens a file, and prints its heading. */
FILE *open_excerpt(const char *name, int file_count);
/* Returns 0 after an error too, which it reports. */
size_t read_block(FILE *input, const char *name, char *buffer, size_t size);
/* How many of the bytes belong to the first `excerpt->count` lines or bytes. It counts those off. */
size_t take_first(struct excerpt *excerpt, const char *bytes, size_t length);
/* Reads the rest of a file into `text`, and returns where its last lines or bytes start. */
size_t find_last(struct excerpt excerpt, FILE *input, const char *name, struct text *text);
