#include "internal/syscall.h"
#include "internal/traits.h"
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define MAX_LINKS_FOLLOWED 40

/* `done` has no links in it and no slash at its end, so the root is the empty string. `rest` is still to be walked. */
struct resolution {
    char done[PATH_MAX];
    char rest[2 * PATH_MAX];
    int links_followed;
};

static void drop_last_name(char *path) {
    char *slash = strrchr(path, '/');
    if (slash)
        *slash = '\0';
}

static int append_name(char *path, const char *name, size_t length) {
    size_t used = strlen(path);
    if (used + length + 2 >= PATH_MAX)
        return __fail(ENAMETOOLONG);
    path[used] = '/';
    *(char *)mempcpy(path + used + 1, name, length) = '\0';
    return 0;
}

/* A slash after a name asks that it be a directory. */
static int check_directory(char *path) {
    int result = access(strcat(path, "/"), F_OK);
    drop_last_name(path);
    return result;
}

/* If the last name that is done is a link, its text goes in front of the rest. */
static int expand_link(struct resolution *state) {
    char text[PATH_MAX];
    ssize_t length = readlink(state->done, text, sizeof text);
    if (length < 0)
        return errno != EINVAL ? -1 : *state->rest ? check_directory(state->done) : 0;
    size_t rest_size = strlen(state->rest) + 1;
    if (++state->links_followed > MAX_LINKS_FOLLOWED)
        return __fail(ELOOP);
    if (length + rest_size > sizeof state->rest)
        return __fail(ENAMETOOLONG);
    memmove(state->rest + length, state->rest, rest_size);
    memcpy(state->rest, text, length);
    if (text[0] == '/')
        state->done[0] = '\0';
    drop_last_name(state->done);
    return 0;
}

static int take_name(struct resolution *state) {
    char *name = state->rest + strspn(state->rest, "/");
    size_t length = strcspn(name, "/");
    int is_dots = length <= 2 && strspn(name, ".") == length;
    if (!is_dots && append_name(state->done, name, length) < 0)
        return -1;
    if (is_dots && length == 2)
        drop_last_name(state->done);
    memmove(state->rest, name + length, strlen(name + length) + 1);
    return is_dots ? 0 : expand_link(state);
}

static int resolve(struct resolution *state, const char *path) {
    *state->done = state->links_followed = 0;
    if (!path || !*path)
        return __fail(path ? ENOENT : EINVAL);
    if (strlen(path) >= sizeof state->rest)
        return __fail(ENAMETOOLONG);
    if (*path != '/' && !getcwd(state->done, PATH_MAX))
        return -1;
    if (strcmp(state->done, "/") == 0)
        state->done[0] = '\0';
    for (strcpy(state->rest, path); *state->rest;)
        if (take_name(state) < 0)
            return -1;
    return 0;
}

/* After a failure, the caller's buffer tells how far the path was good. */
TRAIT(givesBlock) char *realpath(const char *path, char *resolved) {
    struct resolution state;
    int failed = resolve(&state, path) < 0;
    const char *result = *state.done || failed ? state.done : "/";
    if (resolved && *result)
        strcpy(resolved, result);
    return failed ? NULL : resolved ? resolved : strdup(result);
}

TRAIT(givesBlock) char *canonicalize_file_name(const char *path) {
    return realpath(path, NULL);
}
