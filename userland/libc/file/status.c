/* What an inode says about a file: reading it, and changing its owner and permissions. */
#include "internal/syscall.h"
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

int fstatat(int dirfd, const char *path, struct stat *status, int flags) {
    return SYSCALL(newfstatat, dirfd, path, status, flags);
}

int stat(const char *path, struct stat *status) {
    return fstatat(AT_FDCWD, path, status, 0);
}

int lstat(const char *path, struct stat *status) {
    return fstatat(AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW);
}

int fstat(int fd, struct stat *status) {
    return fd < 0 ? __fail(EBADF) : fstatat(fd, "", status, AT_EMPTY_PATH);
}

int statx(int dirfd, const char *path, int flags, unsigned int mask, struct statx *status) {
    return SYSCALL(statx, dirfd, path, flags, mask, status);
}

int access(const char *path, int mode) {
    return SYSCALL(access, path, mode);
}

int faccessat(int dirfd, const char *path, int mode, int flags) {
    return SYSCALL(faccessat2, dirfd, path, mode, flags);
}

int euidaccess(const char *path, int mode) {
    return faccessat(AT_FDCWD, path, mode, AT_EACCESS);
}

ALIAS(eaccess, euidaccess);

mode_t umask(mode_t mask) {
    return RAW_SYSCALL(umask, mask);
}

int chmod(const char *path, mode_t mode) {
    return SYSCALL(chmod, path, mode);
}

int fchmod(int fd, mode_t mode) {
    return SYSCALL(fchmod, fd, mode);
}

int fchmodat(int dirfd, const char *path, mode_t mode, int flags) {
    struct stat status;
    if (flags & ~AT_SYMLINK_NOFOLLOW)
        return __fail(EINVAL);
    if (flags && fstatat(dirfd, path, &status, flags) < 0)
        return -1;
    return flags && S_ISLNK(status.st_mode) ? __fail(EOPNOTSUPP) : SYSCALL(fchmodat, dirfd, path, mode);
}

int lchmod(const char *path, mode_t mode) {
    return fchmodat(AT_FDCWD, path, mode, AT_SYMLINK_NOFOLLOW);
}

int chown(const char *path, uid_t owner, gid_t group) {
    return SYSCALL(chown, path, owner, group);
}

int lchown(const char *path, uid_t owner, gid_t group) {
    return SYSCALL(lchown, path, owner, group);
}

int fchown(int fd, uid_t owner, gid_t group) {
    return SYSCALL(fchown, fd, owner, group);
}

int fchownat(int dirfd, const char *path, uid_t owner, gid_t group, int flags) {
    return SYSCALL(fchownat, dirfd, path, owner, group, flags);
}

/* A device number holds, from its low end: 8 bits of the minor, 12 of the major, 24 of the minor, 20 of the major. */
unsigned int gnu_dev_major(dev_t device) {
    return (device >> 8 & 0xfff) | (device >> 44 << 12);
}

unsigned int gnu_dev_minor(dev_t device) {
    return (device & 0xff) | (device >> 20 & 0xffffff) << 8;
}

dev_t gnu_dev_makedev(unsigned int major, unsigned int minor) {
    return (minor & 0xff) | (major & 0xfff) << 8 | (dev_t)(minor >> 8) << 20 | (dev_t)(major >> 12) << 44;
}
