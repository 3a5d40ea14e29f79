#pragma once

#include <bits/format-options.h>
#include <bits/locale-type.h>

#define LOCALE_CATEGORIES 13

struct __locale_struct {
    int options;                          /* FORMAT_UTF8 and FORMAT_GROUPING: all that tells locales apart. */
    const char *names[LOCALE_CATEGORIES]; /* Null stands for "C". */
};

extern struct __locale_struct __global_locale;
/* Set by uselocale. */
extern _Thread_local locale_t __thread_locale;

#define CURRENT_LOCALE (__thread_locale ?: &__global_locale)
#define LOCALE_OPTIONS (CURRENT_LOCALE->options)
#define LOCALE_IS_UTF8 ((LOCALE_OPTIONS & FORMAT_UTF8) != 0)
