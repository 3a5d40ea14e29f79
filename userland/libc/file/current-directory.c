#include "internal/syscall.h"
#include "internal/traits.h"
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static int is_same_file(const struct stat *one, const struct stat *other) {
    return one->st_dev == other->st_dev && one->st_ino == other->st_ino;
}

/* Puts a slash and the name that `child` has in `parent` just before `start`, and returns the new start. */
static char *prepend_name(DIR *parent, const struct stat *child, char *buffer, char *start) {
    struct stat status;
    for (struct dirent *entry; (entry = readdir(parent));) {
        if (fstatat(dirfd(parent), entry->d_name, &status, AT_SYMLINK_NOFOLLOW) < 0 || !is_same_file(&status, child))
            continue;
        size_t length = strlen(entry->d_name);
        if ((size_t)(start - buffer) <= length) {
            errno = ERANGE;
            return NULL;
        }
        start = memcpy(start - length, entry->d_name, length);
        *--start = '/';
        return start;
    }
    errno = ENOENT;
    return NULL;
}

/* The kernel gives no path longer than PATH_MAX, so such a one is found by climbing to the root. */
static char *fill_by_climbing(char *buffer, size_t size) {
    struct stat here, root;
    if (stat(".", &here) < 0 || stat("/", &root) < 0)
        return NULL;
    char *start = buffer + size - 1;
    DIR *level = NULL;
    *start = '\0';
    while (start && !is_same_file(&here, &root)) {
        int parent = openat(level ? dirfd(level) : AT_FDCWD, "..", O_RDONLY | O_CLOEXEC);
        if (level)
            closedir(level);
        level = parent < 0 ? NULL : fdopendir(parent);
        if (!level)
            return NULL;
        start = prepend_name(level, &here, buffer, start);
        fstat(parent, &here);
    }
    if (level)
        closedir(level);
    return start ? memmove(buffer, start, buffer + size - start) : NULL;
}

static char *fill_with_cwd(char *buffer, size_t size) {
    if (SYSCALL(getcwd, buffer, size) < 0)
        return errno == ENAMETOOLONG ? fill_by_climbing(buffer, size) : NULL;
    if (buffer[0] == '/')
        return buffer;
    /* After chroot, the current directory can lie outside the root. */
    errno = ENOENT;
    return NULL;
}

TRAIT(givesBlock) char *getcwd(char *buffer, size_t size) {
    if (buffer && size == 0) {
        errno = EINVAL;
        return NULL;
    }
    if (buffer)
        return fill_with_cwd(buffer, size);
    for (size_t room = size ? size : PATH_MAX;; room *= 2) {
        char *fresh = malloc(room);
        if (fresh && fill_with_cwd(fresh, room))
            return size ? fresh : realloc(fresh, strlen(fresh) + 1);
        free(fresh);
        if (size || errno != ERANGE)
            return NULL;
    }
}

char *getwd(char *buffer) {
    return getcwd(buffer, PATH_MAX);
}

/* The shell's own name for the directory keeps the symbolic links by which the user came there. */
TRAIT(givesBlock) char *get_current_dir_name(void) {
    const char *name = getenv("PWD");
    struct stat named, real;
    if (name && stat(".", &real) == 0 && stat(name, &named) == 0 && is_same_file(&named, &real))
        return strdup(name);
    return getcwd(NULL, 0);
}
