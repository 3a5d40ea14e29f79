#pragma once

#include <bits/format-limits.h>
#include <bits/format-options.h>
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

/* The FORMAT_ options that follow from the locale. */
extern int __locale_options;

/* The body of a variadic function that hands `arguments` to its v-form. */
#define RETURN_WITH_ARGUMENTS(last, call)                                                                              \
    va_list arguments;                                                                                                 \
    va_start(arguments, last);                                                                                         \
    return call
