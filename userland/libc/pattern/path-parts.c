#include <libgen.h>
#include <string.h>

static char *before_slashes(char *start, char *end) {
    while (end > start && end[-1] == '/')
        end--;
    return end;
}

static char *before_name(char *start, char *end) {
    while (end > start && end[-1] != '/')
        end--;
    return end;
}

char *__xpg_basename(char *path) {
    if (!path || !*path)
        return ".";
    char *end = before_slashes(path, path + strlen(path));
    if (end == path)
        return path + strlen(path) - 1;
    if (*end)
        *end = '\0';
    return before_name(path, end);
}

char *dirname(char *path) {
    if (!path || !*path)
        return ".";
    char *name = before_name(path, before_slashes(path, path + strlen(path)));
    if (name == path && *path != '/')
        return ".";
    char *end = before_slashes(path, name);
    /* POSIX lets exactly two leading slashes mean something of their own. */
    if (end == path)
        end += strspn(path, "/") == 2 ? 2 : 1;
    *end = '\0';
    return path;
}
