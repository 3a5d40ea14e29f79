/* Every UTF-8 locale exists. They differ from "C" in their encoding, and national ones in grouping thousands. */
#include "internal/locale.h"
#include <errno.h>
#include <locale.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LONGEST_NAME 63

struct known_name {
    struct known_name *older;
    char text[];
};

struct __locale_struct __global_locale;
_Thread_local locale_t __thread_locale;

static const char *const category_names[LOCALE_CATEGORIES] = {
    "LC_CTYPE", "LC_NUMERIC", "LC_TIME",    "LC_COLLATE",   "LC_MONETARY",    "LC_MESSAGES",      "LC_ALL",
    "LC_PAPER", "LC_NAME",    "LC_ADDRESS", "LC_TELEPHONE", "LC_MEASUREMENT", "LC_IDENTIFICATION"};

/* Names are kept for good, so what setlocale has returned stays valid. */
static const char *intern(const char *text) {
    static struct known_name *newest;
    struct known_name *known = newest;
    while (known && strcmp(known->text, text) != 0)
        known = known->older;
    if (!known && (known = malloc(sizeof *known + strlen(text) + 1))) {
        strcpy(known->text, text);
        known->older = newest;
        newest = known;
    }
    return known ? known->text : NULL;
}

/* C.UTF-8, or language_TERRITORY.UTF-8 with an optional @modifier. */
static bool is_utf8_name(const char *name) {
    size_t language = strspn(name, "abcdefghijklmnopqrstuvwxyz");
    bool is_national = (language == 2 || language == 3) && name[language] == '_' &&
                       strspn(name + language + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == 2;
    if (!is_national && *name != 'C')
        return false;
    const char *encoding = name + (is_national ? language + strlen("_XX") : 1);
    size_t length = strcspn(encoding, "@");
    return (length == 6 && strncasecmp(encoding, ".UTF-8", 6) == 0) ||
           (length == 5 && strncasecmp(encoding, ".UTF8", 5) == 0);
}

static const char *from_environment(int category) {
    const char *variables[] = {"LC_ALL", category_names[category], "LANG"};
    for (int index = 0; index < 3; index++) {
        const char *value = getenv(variables[index]);
        if (value && *value)
            return value;
    }
    return "C";
}

/* The name may be a list as setlocale returns it: "LC_CTYPE=C.UTF-8;LC_NUMERIC=C;...". */
static bool set_category(locale_t locale, int category, const char *given) {
    char name[LONGEST_NAME + 1];
    const char *label = strchr(given, '=') ? strstr(given, category_names[category]) : NULL;
    const char *start = label && strchr(label, '=') ? strchr(label, '=') + 1
                        : *given                    ? given
                                                    : from_environment(category);
    snprintf(name, sizeof name, "%.*s", (int)strcspn(start, ";"), start);
    if (strcmp(name, "C") == 0 || strcmp(name, "POSIX") == 0) {
        locale->names[category] = NULL;
        return true;
    }
    if (is_utf8_name(name))
        return (locale->names[category] = intern(name)) != NULL;
    errno = ENOENT;
    return false;
}

/* Changes all of the categories, or none. */
static bool change(locale_t locale, int mask, const char *name) {
    struct __locale_struct changed = *locale;
    for (int category = 0; category < LOCALE_CATEGORIES; category++)
        if (mask & LC_ALL_MASK & 1 << category && !set_category(&changed, category, name))
            return false;
    const char *numeric = changed.names[LC_NUMERIC];
    changed.options = (changed.names[LC_CTYPE] ? FORMAT_UTF8 : 0) | (numeric && *numeric != 'C' ? FORMAT_GROUPING : 0);
    *locale = changed;
    return true;
}

static const char *whole_name(locale_t locale) {
    char list[LOCALE_CATEGORIES * 2 * (LONGEST_NAME + 1)], *end = list;
    bool is_uniform = true;
    for (int category = 0; category < LOCALE_CATEGORIES; category++) {
        if (category == LC_ALL)
            continue;
        is_uniform &= locale->names[category] == locale->names[LC_CTYPE];
        end += sprintf(end, ";%s=%s", category_names[category], locale->names[category] ?: "C");
    }
    return is_uniform ? locale->names[LC_CTYPE] ?: "C" : intern(list + 1);
}

char *setlocale(int category, const char *name) {
    if (category < 0 || category >= LOCALE_CATEGORIES) {
        errno = EINVAL;
        return NULL;
    }
    if (name && !change(&__global_locale, category == LC_ALL ? LC_ALL_MASK : 1 << category, name))
        return NULL;
    return (char *)(category == LC_ALL ? whole_name(&__global_locale) : __global_locale.names[category] ?: "C");
}

locale_t duplocale(locale_t locale) {
    locale_t copy = malloc(sizeof *copy);
    if (copy)
        *copy = locale == LC_GLOBAL_LOCALE ? __global_locale : *locale;
    return copy;
}

locale_t newlocale(int mask, const char *name, locale_t base) {
    struct __locale_struct plain = {0};
    if (mask == 1 << LC_ALL)
        mask = LC_ALL_MASK;
    if (!name || mask & ~LC_ALL_MASK) {
        errno = EINVAL;
        return NULL;
    }
    return change(base ?: &plain, mask, name) ? base ?: duplocale(&plain) : NULL;
}

void freelocale(locale_t locale) {
    free(locale);
}

locale_t uselocale(locale_t locale) {
    locale_t previous = __thread_locale ?: LC_GLOBAL_LOCALE;
    if (locale)
        __thread_locale = locale == LC_GLOBAL_LOCALE ? NULL : locale;
    return previous;
}
