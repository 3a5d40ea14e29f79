#pragma once

#include <bits/types.h>

typedef unsigned long size_t;
typedef __ssize_t ssize_t;
typedef __ino_t ino_t;
typedef __dev_t dev_t;
typedef __gid_t gid_t;
typedef __uid_t uid_t;
typedef __mode_t mode_t;
typedef __nlink_t nlink_t;
typedef __off_t off_t;
typedef __pid_t pid_t;
typedef __time_t time_t;
typedef __clockid_t clockid_t;
typedef __timer_t timer_t;
typedef __blkcnt_t blkcnt_t;
typedef unsigned long fsblkcnt_t;
typedef unsigned long fsfilcnt_t;
typedef long register_t;

typedef signed char int8_t;
typedef short int16_t;
typedef int int32_t;
typedef long int64_t;
typedef unsigned char u_int8_t;
typedef unsigned short u_int16_t;
typedef unsigned int u_int32_t;
typedef unsigned long u_int64_t;

#if defined __USE_XOPEN || defined __USE_XOPEN2K8
typedef __id_t id_t;
typedef __clock_t clock_t;
typedef __blksize_t blksize_t;
#endif

#if defined __USE_MISC || defined __USE_XOPEN
typedef __key_t key_t;
#endif

#ifdef __USE_XOPEN
typedef __useconds_t useconds_t;
typedef __suseconds_t suseconds_t;
#endif

#ifdef __USE_LARGEFILE64
typedef __off_t off64_t;
typedef __ino_t ino64_t;
typedef __blkcnt_t blkcnt64_t;
#endif

#ifdef __USE_MISC
typedef unsigned char u_char;
typedef unsigned short u_short;
typedef unsigned int u_int;
typedef unsigned long u_long;
typedef unsigned short ushort;
typedef unsigned int uint;
typedef unsigned long ulong;
typedef long quad_t;
typedef unsigned long u_quad_t;
typedef __off_t loff_t;
typedef int daddr_t;
typedef char *caddr_t;

#include <endian.h>
#include <sys/select.h>
#endif

#if defined __USE_POSIX199506 || defined __USE_UNIX98
#include <bits/pthread-types.h>
#endif
