#pragma once

#include "internal/locale.h"
#include <bits/format-limits.h>
#include <stdarg.h>
#include <stddef.h>

struct format_report {
    int length; /* Of what was formatted, even if an error followed. */
    int piece_count;
    int piece_ends[FORMAT_MAX_PIECES];
};

/* Stores at most `capacity` characters. Returns the length of the whole result, or a negative errno. */
int __host_format(void *buffer, size_t capacity, const void *format, va_list arguments, int error, int options,
                  struct format_report *report);

/* The same for short text and the commonest conversions. Returns -1 for all else, and for a result that does not fit.
 */
int __format_plain(char *buffer, size_t capacity, const char *format, va_list arguments);

/* The body of a variadic function that hands `arguments` to its v-form. */
#define WITH_ARGUMENTS(last, call)                                                                                     \
    va_list arguments;                                                                                                 \
    va_start(arguments, last);                                                                                         \
    call
#define RETURN_WITH_ARGUMENTS(last, call) WITH_ARGUMENTS(last, return call)
