/* POSIX shared memory objects are files in /dev/shm. */
#include "internal/syscall.h"
#include "internal/traits.h"
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#define FOLDER "/dev/shm/"
/* The longest name leaves room for the prefix of a named semaphore. */
#define PATH_SIZE (sizeof FOLDER + sizeof "sem." - 1 + NAME_MAX)

static int path_of(const char *name, char path[PATH_SIZE]) {
    name += strspn(name, "/");
    if (!*name || strchr(name, '/') || sizeof FOLDER + strlen(name) > PATH_SIZE)
        return -1;
    strcpy(stpcpy(path, FOLDER), name);
    return 0;
}

TRAIT(opensSharedMemory) int shm_open(const char *name, int flags, mode_t mode) {
    char path[PATH_SIZE];
    if (path_of(name, path) < 0)
        return __fail(EINVAL);
    int fd = SYSCALL(openat, AT_FDCWD, path, flags | O_NOFOLLOW | O_CLOEXEC, mode);
    return fd < 0 && errno == EISDIR ? __fail(EINVAL) : fd;
}

int shm_unlink(const char *name) {
    char path[PATH_SIZE];
    if (path_of(name, path) < 0)
        return __fail(ENOENT);
    return unlink(path) == 0 ? 0 : __fail(errno == EPERM ? EACCES : errno);
}
