#include "internal/syscall.h"
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

int link(const char *old_path, const char *new_path) {
    return SYSCALL(link, old_path, new_path);
}

int linkat(int old_dirfd, const char *old_path, int new_dirfd, const char *new_path, int flags) {
    return SYSCALL(linkat, old_dirfd, old_path, new_dirfd, new_path, flags);
}

int unlink(const char *path) {
    return SYSCALL(unlink, path);
}

int unlinkat(int dirfd, const char *path, int flags) {
    return SYSCALL(unlinkat, dirfd, path, flags);
}

int symlink(const char *target, const char *path) {
    return SYSCALL(symlink, target, path);
}

int symlinkat(const char *target, int dirfd, const char *path) {
    return SYSCALL(symlinkat, target, dirfd, path);
}

ssize_t readlink(const char *path, char *buffer, size_t size) {
    return SYSCALL(readlink, path, buffer, size);
}

ssize_t readlinkat(int dirfd, const char *path, char *buffer, size_t size) {
    return SYSCALL(readlinkat, dirfd, path, buffer, size);
}

int rename(const char *old_path, const char *new_path) {
    return SYSCALL(rename, old_path, new_path);
}

int renameat(int old_dirfd, const char *old_path, int new_dirfd, const char *new_path) {
    return SYSCALL(renameat, old_dirfd, old_path, new_dirfd, new_path);
}

int renameat2(int old_dirfd, const char *old_path, int new_dirfd, const char *new_path, unsigned int flags) {
    if (flags == 0)
        return renameat(old_dirfd, old_path, new_dirfd, new_path);
    return SYSCALL(renameat2, old_dirfd, old_path, new_dirfd, new_path, flags);
}

int mkdir(const char *path, mode_t mode) {
    return SYSCALL(mkdir, path, mode);
}

int mkdirat(int dirfd, const char *path, mode_t mode) {
    return SYSCALL(mkdirat, dirfd, path, mode);
}

int rmdir(const char *path) {
    return SYSCALL(rmdir, path);
}

int remove(const char *path) {
    if (unlink(path) == 0)
        return 0;
    return errno == EISDIR ? rmdir(path) : -1;
}

int mknodat(int dirfd, const char *path, mode_t mode, dev_t device) {
    return device >> 32 ? __fail(EINVAL) : SYSCALL(mknodat, dirfd, path, mode, device);
}

int mknod(const char *path, mode_t mode, dev_t device) {
    return mknodat(AT_FDCWD, path, mode, device);
}

int mkfifoat(int dirfd, const char *path, mode_t mode) {
    return mknodat(dirfd, path, mode | S_IFIFO, 0);
}

int mkfifo(const char *path, mode_t mode) {
    return mkfifoat(AT_FDCWD, path, mode);
}

int chdir(const char *path) {
    return SYSCALL(chdir, path);
}

int fchdir(int fd) {
    return SYSCALL(fchdir, fd);
}

int chroot(const char *path) {
    return SYSCALL(chroot, path);
}
