#include "internal/syscall.h"
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static char *fill_with_cwd(char *buffer, size_t size) {
    if (SYSCALL(getcwd, buffer, size) < 0)
        return NULL;
    if (buffer[0] == '/')
        return buffer;
    /* After chroot, the current directory can lie outside the root. */
    errno = ENOENT;
    return NULL;
}

char *getcwd(char *buffer, size_t size) {
    if (buffer && size == 0) {
        errno = EINVAL;
        return NULL;
    }
    if (buffer)
        return fill_with_cwd(buffer, size);
    char *fresh = malloc(size ? size : PATH_MAX);
    if (fresh && fill_with_cwd(fresh, size ? size : PATH_MAX))
        return size ? fresh : realloc(fresh, strlen(fresh) + 1);
    free(fresh);
    return NULL;
}

char *getwd(char *buffer) {
    return getcwd(buffer, PATH_MAX);
}

/* The shell's own name for the directory keeps the symbolic links by which the user came there. */
char *get_current_dir_name(void) {
    const char *name = getenv("PWD");
    struct stat named, real;
    if (name && stat(".", &real) == 0 && stat(name, &named) == 0 && named.st_dev == real.st_dev &&
        named.st_ino == real.st_ino)
        return strdup(name);
    return getcwd(NULL, 0);
}
