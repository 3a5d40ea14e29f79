#include "internal/syscall.h"
#include <limits.h>
#include <linux/magic.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/statfs.h>
#include <sys/statvfs.h>
#include <unistd.h>

/* The kernel sets this bit to say that it has filled in the flags. */
#define FLAGS_ARE_VALID 0x20
#define EXT4_LINK_MAX 65000
#define USUAL_LINK_MAX 127

int mount(const char *source, const char *target, const char *type, unsigned long flags, const void *options) {
    return SYSCALL(mount, source, target, type, flags, options);
}

int umount2(const char *target, int flags) {
    return SYSCALL(umount2, target, flags);
}

int umount(const char *target) {
    return umount2(target, 0);
}

int statfs(const char *path, struct statfs *status) {
    return SYSCALL(statfs, path, status);
}

int fstatfs(int fd, struct statfs *status) {
    return SYSCALL(fstatfs, fd, status);
}

static int to_portable(const struct statfs *volume, struct statvfs *status) {
    *status = (struct statvfs){
        .f_bsize = volume->f_bsize,
        .f_frsize = volume->f_frsize,
        .f_blocks = volume->f_blocks,
        .f_bfree = volume->f_bfree,
        .f_bavail = volume->f_bavail,
        .f_files = volume->f_files,
        .f_ffree = volume->f_ffree,
        .f_favail = volume->f_ffree,
        .f_fsid = volume->f_fsid.__val[0],
        .f_flag = volume->f_flags & ~FLAGS_ARE_VALID,
        .f_namemax = volume->f_namelen,
    };
    return 0;
}

int statvfs(const char *path, struct statvfs *status) {
    struct statfs volume;
    return statfs(path, &volume) < 0 ? -1 : to_portable(&volume, status);
}

int fstatvfs(int fd, struct statvfs *status) {
    struct statfs volume;
    return fstatfs(fd, &volume) < 0 ? -1 : to_portable(&volume, status);
}

static long volume_limit(const struct statfs *volume, int name) {
    int is_ext4 = volume->f_type == EXT4_SUPER_MAGIC;
    switch (name) {
    case _PC_LINK_MAX:
        return is_ext4 ? EXT4_LINK_MAX : USUAL_LINK_MAX;
    case _PC_NAME_MAX:
        return volume->f_namelen;
    case _PC_FILESIZEBITS:
        return is_ext4 ? 64 : 32;
    case _PC_2_SYMLINKS:
        return volume->f_type != DEVPTS_SUPER_MAGIC;
    case _PC_CHOWN_RESTRICTED:
        return 1;
    default:
        return volume->f_bsize;
    }
}

/* For the file at `path`, or if that is null, the one behind `fd`. Most answers do not depend on the file at all. */
static long file_limit(const char *path, int fd, int name) {
    struct statfs volume;
    struct stat status;
    switch (name) {
    case _PC_MAX_CANON:
    case _PC_MAX_INPUT:
        return MAX_CANON;
    case _PC_PATH_MAX:
        return PATH_MAX;
    case _PC_PIPE_BUF:
        return PIPE_BUF;
    case _PC_NO_TRUNC:
        return 1;
    case _PC_VDISABLE:
        return _POSIX_VDISABLE;
    case _PC_ASYNC_IO:
        return (path ? stat(path, &status) : fstat(fd, &status)) == 0 && S_ISREG(status.st_mode) ? 1 : -1;
    case _PC_LINK_MAX:
    case _PC_NAME_MAX:
    case _PC_FILESIZEBITS:
    case _PC_2_SYMLINKS:
    case _PC_CHOWN_RESTRICTED:
    case _PC_REC_MIN_XFER_SIZE:
    case _PC_REC_XFER_ALIGN:
    case _PC_ALLOC_SIZE_MIN:
        return (path ? statfs(path, &volume) : fstatfs(fd, &volume)) < 0 ? -1 : volume_limit(&volume, name);
    default:
        return name >= 0 && name <= _PC_2_SYMLINKS ? -1 : __fail(EINVAL);
    }
}

long pathconf(const char *path, int name) {
    return *path ? file_limit(path, -1, name) : __fail(ENOENT);
}

long fpathconf(int fd, int name) {
    return fd >= 0 ? file_limit(NULL, fd, name) : __fail(EBADF);
}
