#include "pattern/words.h"
#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <glob.h>
#include <limits.h>
#include <pwd.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

struct search {
    int flags;
    int (*on_error)(const char *path, int error);
    glob_t *result;
    char path[PATH_MAX + NAME_MAX + 2];
};

static int descend(struct search *search, size_t length, const char *pattern);

int glob_pattern_p(const char *pattern, int quote) {
    for (; *pattern; pattern++) {
        if (*pattern == '*' || *pattern == '?' || (*pattern == '[' && strchr(pattern, ']')))
            return 1;
        pattern += quote && *pattern == '\\' && pattern[1];
    }
    return 0;
}

static int add(struct search *search, const char *path) {
    glob_t *result = search->result;
    return __append_word(&result->gl_pathv, &result->gl_pathc, result->gl_offs, path) ? 0 : GLOB_NOSPACE;
}

static int add_if_present(struct search *search, size_t length) {
    struct stat status;
    if (lstat(search->path, &status) != 0)
        return 0;
    if (search->flags & (GLOB_MARK | GLOB_ONLYDIR)) {
        int is_folder = stat(search->path, &status) == 0 && S_ISDIR(status.st_mode);
        if (!is_folder && (search->flags & GLOB_ONLYDIR))
            return 0;
        if (is_folder && (search->flags & GLOB_MARK) && search->path[length - 1] != '/')
            strcpy(search->path + length, "/");
    }
    return add(search, search->path);
}

static int scan_folder(struct search *search, size_t length, const char *part, const char *rest) {
    size_t shown = length - (length > 1);
    char folder[shown + 2];
    snprintf(folder, sizeof folder, "%.*s", length ? (int)shown : 1, length ? search->path : ".");
    DIR *stream = opendir(folder);
    if (!stream) {
        if (errno == ENOTDIR)
            return 0;
        return (search->on_error && search->on_error(folder, errno)) || (search->flags & GLOB_ERR) ? GLOB_ABORTED : 0;
    }
    int flags = (search->flags & GLOB_NOESCAPE ? FNM_NOESCAPE : 0) | (search->flags & GLOB_PERIOD ? 0 : FNM_PERIOD);
    int error = 0;
    for (struct dirent *entry; !error && (entry = readdir(stream));)
        if (fnmatch(part, entry->d_name, flags) == 0)
            error = descend(search, stpcpy(search->path + length, entry->d_name) - search->path, rest);
    closedir(stream);
    return error;
}

/* The first `length` bytes of the path have been matched, and `pattern` remains. */
static int descend(struct search *search, size_t length, const char *pattern) {
    if (length + strlen(pattern) >= PATH_MAX)
        return 0;
    while (*pattern == '/')
        search->path[length++] = *pattern++;
    search->path[length] = '\0';
    if (!*pattern)
        return add_if_present(search, length);
    const char *rest = strchrnul(pattern, '/');
    char part[rest - pattern + 1];
    snprintf(part, sizeof part, "%s", pattern);
    int escapes = !(search->flags & GLOB_NOESCAPE);
    if (glob_pattern_p(part, escapes))
        return scan_folder(search, length, part, rest);
    for (const char *next = part; *next; next++) {
        next += escapes && *next == '\\' && next[1];
        search->path[length++] = *next;
    }
    return descend(search, length, rest);
}

static int compare_paths(const void *a, const void *b) {
    return strcmp(*(char *const *)a, *(char *const *)b);
}

/* The home of the user whose name is `length` bytes at `name`, or one's own if the name is empty; or null. */
static const char *home_of(const char *name, size_t length) {
    char user[64] = "";
    if (length == 0 && getenv("HOME"))
        return getenv("HOME");
    memcpy(user, name, length < sizeof user ? length : 0);
    struct passwd *entry = length ? getpwnam(user) : getpwuid(getuid());
    return entry ? entry->pw_dir : NULL;
}

static int expand_plain(struct search *search, const char *pattern) {
    glob_t *result = search->result;
    size_t first = result->gl_pathc, length = 0;
    if (*pattern == '~' && (search->flags & (GLOB_TILDE | GLOB_TILDE_CHECK))) {
        const char *rest = strchrnul(pattern, '/'), *home = home_of(pattern + 1, rest - pattern - 1);
        if (home) {
            length = snprintf(search->path, PATH_MAX, "%s", home);
            pattern = rest;
        } else if (search->flags & GLOB_TILDE_CHECK) {
            return 0;
        }
    }
    int error = descend(search, length, pattern);
    if (result->gl_pathc > first && !(search->flags & GLOB_NOSORT))
        qsort(result->gl_pathv + result->gl_offs + first, result->gl_pathc - first, sizeof(char *), compare_paths);
    return error;
}

/* The ',' or '}' that ends a choice within braces; or null. */
static const char *end_of_alternative(const char *text) {
    int depth = 0;
    while (*text && (depth > 0 || !strchr(",}", *text))) {
        depth += (*text == '{') - (*text == '}');
        text += *text == '\\' && text[1] ? 2 : 1;
    }
    return *text ? text : NULL;
}

static int expand(struct search *search, const char *pattern) {
    const char *open = search->flags & GLOB_BRACE ? strchr(pattern, '{') : NULL, *close = open;
    while (close && *close != '}')
        close = end_of_alternative(close + 1);
    if (!close)
        return expand_plain(search, pattern);
    char variant[strlen(pattern)];
    int error = 0;
    for (const char *mark = open; !error && mark != close; mark = end_of_alternative(mark + 1)) {
        int length = end_of_alternative(mark + 1) - mark - 1;
        sprintf(variant, "%.*s%.*s%s", (int)(open - pattern), pattern, length, mark + 1, close + 1);
        error = expand(search, variant);
    }
    return error;
}

int glob(const char *pattern, int flags, int (*on_error)(const char *path, int error), glob_t *result) {
    struct search search = {flags, on_error, result};
    if (!(flags & GLOB_APPEND))
        *result = (glob_t){.gl_offs = flags & GLOB_DOOFFS ? result->gl_offs : 0};
    size_t before = result->gl_pathc;
    int has_wildcards = glob_pattern_p(pattern, !(flags & GLOB_NOESCAPE));
    result->gl_flags = flags | (has_wildcards ? GLOB_MAGCHAR : 0);
    int error = flags & GLOB_DOOFFS ? add(&search, NULL) : 0;
    if (!error)
        error = expand(&search, pattern);
    if (error || result->gl_pathc > before)
        return error;
    return (flags & GLOB_NOCHECK) || ((flags & GLOB_NOMAGIC) && !has_wildcards) ? add(&search, pattern) : GLOB_NOMATCH;
}

void globfree(glob_t *result) {
    __free_words(result->gl_pathv, result->gl_pathc, result->gl_offs);
    result->gl_pathv = NULL;
}
