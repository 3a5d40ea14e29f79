/* From Solaris's libgen. Linux has none of these. */
#include "internal/syscall.h"
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

int mkdirp(const char *path, mode_t mode) {
    char prefix[PATH_MAX];
    if (snprintf(prefix, sizeof prefix, "%s", path) >= PATH_MAX)
        return __fail(ENAMETOOLONG);
    for (char *slash = strchr(prefix, '/'); slash && slash[strspn(slash, "/")]; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (*prefix && mkdir(prefix, mode) < 0 && errno != EEXIST)
            return -1;
        *slash = '/';
    }
    return mkdir(path, mode);
}

static int is_current_directory(const char *path) {
    struct stat named, current;
    return stat(path, &named) == 0 && stat(".", &current) == 0 && named.st_ino == current.st_ino &&
           named.st_dev == current.st_dev;
}

/* Returns -2 at a dot name, -3 at the current directory and -1 on another failure. `remaining` gets what is left. */
int rmdirp(char *path, char *remaining) {
    for (strcpy(remaining, path); *remaining;) {
        char *end = strchr(remaining, '\0');
        while (end > remaining + 1 && end[-1] == '/')
            *--end = '\0';
        char *slash = strrchr(remaining, '/'), *name = slash ? slash + 1 : remaining;
        int refusal = strcmp(name, ".") == 0 || strcmp(name, "..") == 0 ? -2 : is_current_directory(remaining) ? -3 : 0;
        if (refusal) {
            errno = EINVAL;
            return refusal;
        }
        if (rmdir(remaining) < 0)
            return -1;
        *(slash ? slash : remaining) = '\0';
    }
    return 0;
}

static int has_property(const char *path, const struct stat *status, char letter) {
    switch (letter) {
    case 'r':
    case 'w':
    case 'x':
        return access(path, letter == 'r' ? R_OK : letter == 'w' ? W_OK : X_OK) == 0;
    case 'f':
        return S_ISREG(status->st_mode);
    case 'b':
        return S_ISBLK(status->st_mode);
    case 'c':
        return S_ISCHR(status->st_mode);
    case 'd':
        return S_ISDIR(status->st_mode);
    case 'p':
        return S_ISFIFO(status->st_mode);
    case 'u':
    case 'g':
    case 'k':
        return status->st_mode & (letter == 'u' ? S_ISUID : letter == 'g' ? S_ISGID : S_ISVTX);
    default:
        return letter == 's' && status->st_size > 0;
    }
}

static int has_properties(const char *path, const char *letters) {
    struct stat status;
    if (stat(path, &status) < 0)
        return 0;
    while (*letters && has_property(path, &status, *letters))
        letters++;
    return *letters == '\0';
}

/* An empty member of `folders` stands for the current directory. */
char *pathfind(const char *folders, const char *name, const char *mode) {
    static char path[PATH_MAX];
    for (const char *folder = *name == '/' ? "" : folders;; folder++) {
        int length = strcspn(folder, ":");
        snprintf(path, sizeof path, "%.*s%s%s", length, folder, length ? "/" : "", name);
        if (has_properties(path, mode))
            return path;
        folder += length;
        if (!*folder)
            return NULL;
    }
}
