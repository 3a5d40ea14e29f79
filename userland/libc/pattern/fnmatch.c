#include "pattern/bracket.h"
#include <fnmatch.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>

struct matching {
    const char *name_start;
    int flags;
    int is_utf8;
};

static int matches(const struct matching *matching, const char *pattern, const char *name);

static int is_hidden(const struct matching *matching, const char *name) {
    return *name == '.' && (matching->flags & FNM_PERIOD) &&
           (name == matching->name_start || (name[-1] == '/' && (matching->flags & FNM_PATHNAME)));
}

static int fits_wildcard(const struct matching *matching, const char *name) {
    return *name && !(*name == '/' && (matching->flags & FNM_PATHNAME)) && !is_hidden(matching, name);
}

/* Matches one character, and moves past it in both texts. */
static int step(const struct matching *matching, const char **pattern, const char **name) {
    if (!**pattern || !**name)
        return 0;
    int fits = fits_wildcard(matching, *name);
    int actual = __next_character(name, matching->is_utf8), wanted = __next_character(pattern, matching->is_utf8);
    int escapes = !(matching->flags & FNM_NOESCAPE), folds = matching->flags & FNM_CASEFOLD;
    if (wanted == '?')
        return fits;
    if (wanted == '[') {
        const char *list = *pattern;
        int flags = BRACKET_OF_SHELL | (escapes ? BRACKET_HAS_ESCAPES : 0) | (folds ? BRACKET_FOLDS_CASE : 0);
        int result = __bracket_matches(pattern, actual, flags | (matching->is_utf8 ? BRACKET_IS_UTF8 : 0));
        if (result != -REG_EBRACK)
            return fits && result == 1;
        *pattern = list;
    } else if (wanted == '\\' && escapes) {
        if (!**pattern)
            return 0;
        wanted = __next_character(pattern, matching->is_utf8);
    }
    return wanted == actual ||
           (folds && __fold_case(wanted, matching->is_utf8) == __fold_case(actual, matching->is_utf8));
}

/* The '|' or ')' that ends a choice within a group such as +(a|b); or null. */
static const char *end_of_choice(const char *choice) {
    for (int depth = 0; *choice; choice++) {
        if (depth == 0 && (*choice == '|' || *choice == ')'))
            return choice;
        depth += (*choice == '(') - (*choice == ')');
    }
    return NULL;
}

/* What follows the group at `pattern`; null if there is no group. */
static const char *after_group(const struct matching *matching, const char *pattern) {
    if (!(matching->flags & FNM_EXTMATCH) || !*pattern || !strchr("?*+@!", *pattern) || pattern[1] != '(')
        return NULL;
    const char *end = pattern + 1;
    while (end && *end != ')')
        end = end_of_choice(end + 1);
    return end ? end + 1 : NULL;
}

static int some_choice_is(const struct matching *matching, const char *group, const char *name, size_t length) {
    char *part = strndup(name, length);
    int found = 0;
    for (const char *mark = group + 1; part && !found && *mark != ')'; mark = end_of_choice(mark + 1)) {
        char *choice = strndup(mark + 1, end_of_choice(mark + 1) - mark - 1);
        found = choice && fnmatch(choice, part, matching->flags & ~FNM_LEADING_DIR) == 0;
        free(choice);
    }
    free(part);
    return found;
}

static int group_matches(const struct matching *matching, const char *group, const char *name) {
    const char *rest = after_group(matching, group);
    if ((*group == '?' || *group == '*') && matches(matching, rest, name))
        return 1;
    for (size_t length = 0; length <= strlen(name); length++) {
        if (some_choice_is(matching, group, name, length) == (*group == '!'))
            continue;
        int repeats = length > 0 && (*group == '*' || *group == '+');
        if (matches(matching, rest, name + length) || (repeats && group_matches(matching, group, name + length)))
            return 1;
    }
    return 0;
}

/* On a mismatch, only the latest '*' need take one character more. */
static int matches(const struct matching *matching, const char *pattern, const char *name) {
    const char *after_star = NULL, *star_reach = NULL;
    for (;;) {
        if (after_group(matching, pattern)) {
            if (group_matches(matching, pattern, name))
                return 1;
        } else if (*pattern == '*') {
            if (is_hidden(matching, name))
                return 0;
            after_star = ++pattern;
            star_reach = name;
            continue;
        } else if (!*pattern && (!*name || (*name == '/' && (matching->flags & FNM_LEADING_DIR)))) {
            return 1;
        } else if (step(matching, &pattern, &name)) {
            continue;
        }
        if (!after_star || !fits_wildcard(matching, star_reach))
            return 0;
        __next_character(&star_reach, matching->is_utf8);
        pattern = after_star;
        name = star_reach;
    }
}

int fnmatch(const char *pattern, const char *name, int flags) {
    return matches(&(struct matching){name, flags, MB_CUR_MAX > 1}, pattern, name) ? 0 : FNM_NOMATCH;
}
