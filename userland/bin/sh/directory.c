/* cd and pwd. The shell remembers the path by which it came, symbolic links included. */
#include "shell.h"
#include <limits.h>

static char *logical_path;

static char *physical_path(void) {
    char *path = allocate(&scratch, PATH_MAX);
    if (getcwd(path, PATH_MAX))
        return path;
    warn("getcwd() failed: %s", strerror(errno));
    return "";
}

static void remember(const char *path) {
    free(logical_path);
    logical_path = duplicate(path);
    set_variable("PWD", logical_path, EXPORTED);
}

void find_working_directory(void) {
    const char *claimed = get_variable("PWD");
    struct stat there, here;
    bool is_true = claimed && *claimed == '/' && stat(claimed, &there) == 0 && stat(".", &here) == 0 &&
                   there.st_dev == here.st_dev && there.st_ino == here.st_ino;
    remember(is_true ? claimed : physical_path());
}

/* Makes the path absolute, and removes each `.` and `..` by looking at the names alone. */
static char *resolve_logically(const char *path) {
    struct text result = {0};
    char *rest = formatted("%s/%s", *path == '/' ? "" : logical_path, path);
    for (char *name; (name = strsep(&rest, "/"));) {
        if (strcmp(name, "..") == 0)
            while (result.length > 0 && result.bytes[--result.length] != '/')
                continue;
        else if (*name && strcmp(name, ".") != 0)
            add_string(&result, formatted("/%s", name));
    }
    if (result.length == 0)
        add_char(&result, '/');
    return finish_text(&result, &scratch);
}

static const char *search_cdpath(const char *name) {
    const char *folders = get_variable("CDPATH"), *path;
    size_t dots = strspn(name, ".");
    struct stat status;
    if (dots <= 2 && (name[dots] == '/' || !name[dots]))
        return name;
    while ((path = next_candidate(&folders, name)))
        if (stat(path, &status) == 0 && S_ISDIR(status.st_mode))
            return path;
    return name;
}

static bool wants_physical(char ***arguments) {
    const char *letters = take_options(arguments, "LP");
    return *letters && letters[strlen(letters) - 1] == 'P';
}

int builtin_cd(char **arguments) {
    bool is_physical = wants_physical(&arguments) || !*logical_path;
    bool goes_back = *arguments && strcmp(*arguments, "-") == 0;
    const char *name = goes_back ? get_variable("OLDPWD") : *arguments ? *arguments : get_variable("HOME");
    if (!name || !*name)
        name = ".";
    const char *found = search_cdpath(name), *path = is_physical ? found : resolve_logically(found);
    bool announces = goes_back || strcmp(found, name) != 0;
    if (chdir(path) < 0)
        fail("can't cd to %s", name);
    set_variable("OLDPWD", logical_path, EXPORTED);
    remember(is_physical ? physical_path() : path);
    if (announces)
        print("%s\n", logical_path);
    return 0;
}

int builtin_pwd(char **arguments) {
    print("%s\n", wants_physical(&arguments) ? physical_path() : logical_path);
    return 0;
}
