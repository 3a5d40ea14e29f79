#pragma once

#include <bits/access-mode.h>
#include <bits/descriptor-flags.h>
#include <bits/fcntl-commands.h>
#include <bits/lock-types.h>
#include <bits/open-flags.h>
#include <bits/types.h>

#define O_NDELAY O_NONBLOCK
#define O_FSYNC O_SYNC
#define O_RSYNC O_SYNC

typedef __mode_t mode_t;
typedef __off_t off_t;
typedef __pid_t pid_t;

struct flock {
    short l_type;
    short l_whence;
    off_t l_start;
    off_t l_len;
    pid_t l_pid;
};

int open(const char *path, int flags, ...);
int creat(const char *path, mode_t mode);
int fcntl(int fd, int command, ...);

#if defined __USE_XOPEN || defined __USE_XOPEN2K8
#include <bits/file-type.h>
#include <bits/mode-bits.h>
#include <bits/struct-stat.h>
#include <bits/whence.h>
#endif

#ifdef __USE_XOPEN2K
#include <bits/file-advice.h>

int posix_fadvise(int fd, off_t offset, off_t length, int advice);
int posix_fallocate(int fd, off_t offset, off_t length);
#endif

#ifdef __USE_XOPEN2K8
#include <bits/at-directory.h>
#include <bits/at-flags.h>
#include <bits/special-times.h>

int openat(int dirfd, const char *path, int flags, ...);
#endif

#if defined __USE_MISC || defined __USE_XOPEN_EXTENDED
#include <bits/lockf.h>
#endif

#ifdef __USE_MISC
#include <bits/flock-operations.h>
#include <bits/permission.h>
#include <bits/solaris-fcntl-commands.h>

#define F_FREESP _Pragma("GCC warning \"Linux lacks F_FREESP; use ftruncate\"") __F_FREESP
#define FAPPEND O_APPEND
#define FFSYNC O_SYNC
#define FASYNC O_ASYNC
#define FNONBLOCK O_NONBLOCK
#define FNDELAY O_NONBLOCK
#endif

#ifdef __USE_LARGEFILE64
typedef __off_t off64_t;

#define O_LARGEFILE 0
#define F_GETLK64 F_GETLK
#define F_SETLK64 F_SETLK
#define F_SETLKW64 F_SETLKW
#define flock64 flock
#define open64 open
#define openat64 openat
#define creat64 creat
#define fcntl64 fcntl
#endif

#ifdef __USE_GNU
#include <bits/allocation-flags.h>
#include <bits/iovec.h>
#include <bits/linux-at-flags.h>
#include <bits/linux-fcntl-commands.h>
#include <bits/linux-open-flags.h>
#include <bits/owner-types.h>
#include <bits/seals.h>
#include <bits/splice-flags.h>
#include <bits/sync-range-flags.h>

struct f_owner_ex {
    int type;
    pid_t pid;
};

int fallocate(int fd, int mode, off_t offset, off_t length);
int sync_file_range(int fd, off_t offset, off_t count, unsigned int flags);
__ssize_t readahead(int fd, off_t offset, size_t count);
__ssize_t splice(int in_fd, off_t *in_offset, int out_fd, off_t *out_offset, size_t count, unsigned int flags);
__ssize_t tee(int in_fd, int out_fd, size_t count, unsigned int flags);
__ssize_t vmsplice(int fd, const struct iovec *vector, size_t count, unsigned int flags);
#endif
