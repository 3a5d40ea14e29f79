/* The system's types under reserved names. A header may repeat a typedef, so each one names just those that it should
 * expose. */
#pragma once

#include <features.h>

typedef long __ssize_t;
typedef long __off_t;
typedef long __time_t;
typedef long __clock_t;
typedef long __suseconds_t;
typedef long __blksize_t;
typedef long __blkcnt_t;
typedef int __pid_t;
typedef int __key_t;
typedef int __clockid_t;
typedef unsigned int __uid_t;
typedef unsigned int __gid_t;
typedef unsigned int __id_t;
typedef unsigned int __mode_t;
typedef unsigned int __useconds_t;
typedef unsigned int __socklen_t;
typedef unsigned long __dev_t;
typedef unsigned long __ino_t;
typedef unsigned long __nlink_t;
typedef void *__timer_t;

typedef struct {
    unsigned long __val[16];
} __sigset_t;
