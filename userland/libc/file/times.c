#include "internal/syscall.h"
#include "internal/time-units.h"
#include <fcntl.h>
#include <stddef.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <utime.h>

/* The kernel takes a null path to mean the descriptor's own file. */
int futimens(int fd, const struct timespec times[2]) {
    return fd < 0 ? __fail(EBADF) : SYSCALL(utimensat, fd, NULL, times, 0);
}

int utimensat(int dirfd, const char *path, const struct timespec times[2], int flags) {
    return path ? SYSCALL(utimensat, dirfd, path, times, flags) : __fail(EINVAL);
}

static int set_times(int dirfd, const char *path, const struct timeval times[2], int flags) {
    struct timespec precise[2];
    for (int i = 0; times && i < 2; i++)
        precise[i] = (struct timespec){times[i].tv_sec, times[i].tv_usec * NANOSECONDS_PER_MICROSECOND};
    return SYSCALL(utimensat, dirfd, path, times ? precise : NULL, flags);
}

int utimes(const char *path, const struct timeval times[2]) {
    return set_times(AT_FDCWD, path, times, 0);
}

int lutimes(const char *path, const struct timeval times[2]) {
    return set_times(AT_FDCWD, path, times, AT_SYMLINK_NOFOLLOW);
}

int futimes(int fd, const struct timeval times[2]) {
    return set_times(fd, NULL, times, 0);
}

int futimesat(int dirfd, const char *path, const struct timeval times[2]) {
    return set_times(dirfd, path, times, 0);
}

int utime(const char *path, const struct utimbuf *times) {
    if (!times)
        return utimes(path, NULL);
    struct timeval both[2] = {{times->actime}, {times->modtime}};
    return utimes(path, both);
}
