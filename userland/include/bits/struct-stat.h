#pragma once

#include <bits/types.h>

#ifdef __USE_XOPEN2K8
#include <bits/timespec.h>
#endif

struct stat {
    __dev_t st_dev;
    __ino_t st_ino;
    __nlink_t st_nlink;
    __mode_t st_mode;
    __uid_t st_uid;
    __gid_t st_gid;
    int __padding;
    __dev_t st_rdev;
    __off_t st_size;
    __blksize_t st_blksize;
    __blkcnt_t st_blocks;
#ifdef __USE_XOPEN2K8
    struct timespec st_atim;
    struct timespec st_mtim;
    struct timespec st_ctim;
#define st_atime st_atim.tv_sec
#define st_mtime st_mtim.tv_sec
#define st_ctime st_ctim.tv_sec
#else
    __time_t st_atime;
    unsigned long st_atimensec;
    __time_t st_mtime;
    unsigned long st_mtimensec;
    __time_t st_ctime;
    unsigned long st_ctimensec;
#endif
    long __reserved[3];
};
