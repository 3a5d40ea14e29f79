/* One scanner serves the narrow and the wide scanf. */
#pragma once

#include "internal/stream.h"
#include <stdarg.h>
#include <stddef.h>

struct scanner {
    FILE *stream;
    /* A wide scanner takes characters from this, and holds one as its lookahead. */
    int (*next_wide)(struct scanner *scanner);
    const wchar_t *wide_text;
    int lookahead;
    bool has_lookahead, has_ended;
    const char *format;
    long consumed;
};

struct conversion {
    int letter;
    int size; /* Of an integer. Eight also means a double, or wide characters. */
    bool is_long_double, allocates, is_wanted;
    long width; /* The characters that may still be taken. */
    void *target;
};

enum scan_outcome { SCAN_MATCHED, SCAN_MISMATCHED, SCAN_OUT_OF_INPUT };

int __scan(struct scanner *scanner, va_list arguments);
enum scan_outcome __scan_integer(struct scanner *scanner, struct conversion *conversion);
enum scan_outcome __scan_float(struct scanner *scanner, struct conversion *conversion);
enum scan_outcome __scan_text(struct scanner *scanner, struct conversion *conversion);
void __scan_store_integer(const struct conversion *conversion, unsigned long value);

/* The next character of input, which stays there until it is skipped. */
int __scan_peek(struct scanner *scanner);
void __scan_skip(struct scanner *scanner);
bool __scan_is_space(const struct scanner *scanner, int c);

#define FORMAT_STEP(scanner) ((scanner)->next_wide ? sizeof(wchar_t) : 1)
#define FORMAT_UNIT(scanner, at) ((scanner)->next_wide ? *(const wchar_t *)(at) : *(const unsigned char *)(at))
