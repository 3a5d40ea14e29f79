#pragma once

#include <bits/file-type.h>
#include <bits/mode-bits.h>
#include <bits/special-times.h>
#include <bits/struct-stat.h>

#if defined __USE_XOPEN || defined __USE_XOPEN2K
typedef __time_t time_t;
typedef __dev_t dev_t;
typedef __gid_t gid_t;
typedef __ino_t ino_t;
typedef __mode_t mode_t;
typedef __nlink_t nlink_t;
typedef __off_t off_t;
typedef __uid_t uid_t;
#endif

#ifdef __USE_UNIX98
typedef __blkcnt_t blkcnt_t;
typedef __blksize_t blksize_t;
#endif

#define S_ISREG(mode) (((mode) & S_IFMT) == S_IFREG)
#define S_ISDIR(mode) (((mode) & S_IFMT) == S_IFDIR)
#define S_ISCHR(mode) (((mode) & S_IFMT) == S_IFCHR)
#define S_ISBLK(mode) (((mode) & S_IFMT) == S_IFBLK)
#define S_ISFIFO(mode) (((mode) & S_IFMT) == S_IFIFO)
#define S_ISLNK(mode) (((mode) & S_IFMT) == S_IFLNK)
#define S_ISSOCK(mode) (((mode) & S_IFMT) == S_IFSOCK)

#ifdef __USE_POSIX199309
#define S_TYPEISMQ(status) ((status)->st_mode & 0)
#define S_TYPEISSEM(status) ((status)->st_mode & 0)
#define S_TYPEISSHM(status) ((status)->st_mode & 0)
#endif

#ifdef __USE_MISC
#define S_IREAD S_IRUSR
#define S_IWRITE S_IWUSR
#define S_IEXEC S_IXUSR
#define ACCESSPERMS 0777
#define ALLPERMS 07777
#define DEFFILEMODE 0666
#define S_BLKSIZE 512

int lchmod(const char *path, __mode_t mode);
#endif

int stat(const char *path, struct stat *status);
int fstat(int fd, struct stat *status);
int chmod(const char *path, __mode_t mode);
__mode_t umask(__mode_t mask);
int mkdir(const char *path, __mode_t mode);
int mkfifo(const char *path, __mode_t mode);

#if defined __USE_XOPEN_EXTENDED || defined __USE_XOPEN2K
int lstat(const char *path, struct stat *status);
#endif

#if defined __USE_POSIX199309 || defined __USE_XOPEN_EXTENDED
int fchmod(int fd, __mode_t mode);
#endif

#if defined __USE_MISC || defined __USE_XOPEN_EXTENDED
int mknod(const char *path, __mode_t mode, __dev_t device);
int mknodat(int dirfd, const char *path, __mode_t mode, __dev_t device);
#endif

#ifdef __USE_XOPEN2K8
int fstatat(int dirfd, const char *path, struct stat *status, int flags);
int fchmodat(int dirfd, const char *path, __mode_t mode, int flags);
int mkdirat(int dirfd, const char *path, __mode_t mode);
int mkfifoat(int dirfd, const char *path, __mode_t mode);
int utimensat(int dirfd, const char *path, const struct timespec times[2], int flags);
int futimens(int fd, const struct timespec times[2]);
#endif

#ifdef __USE_LARGEFILE64
#define stat64 stat
#define fstat64 fstat
#define lstat64 lstat
#define fstatat64 fstatat
#endif

#ifdef __USE_GNU
#include <bits/statx.h>
#endif
