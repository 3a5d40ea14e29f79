/* The sizes are glibc's. The kernel reads these objects too, to say who waits for what: see kernel/threads/. */
#pragma once

#include <features.h>

typedef unsigned long pthread_t;
typedef unsigned int pthread_key_t;
typedef int pthread_once_t;

typedef union pthread_attr_t {
    char __size[56];
    long __align;
} pthread_attr_t;

typedef union {
    struct __pthread_mutex_s {
        int __lock;
        unsigned int __count;
        int __owner;
        unsigned int __nusers;
        int __kind;
        int __consistency;
        int __ceiling;
    } __data;
    char __size[40];
    long __align;
} pthread_mutex_t;

typedef union {
    struct {
        int __waiters;
        int __shared;
        int __clock;
    } __data;
    char __size[48];
    long __align;
} pthread_cond_t;

typedef struct {
    unsigned int __kind : 8, __ceiling : 24;
} pthread_mutexattr_t;

typedef struct {
    int __shared : 8, __clock : 24;
} pthread_condattr_t;

#if defined __USE_UNIX98 || defined __USE_XOPEN2K
typedef union {
    struct {
        int __flags;
        int __shared;
        int __readers;
        int __cur_writer;
        int __has_waiters;
        /* As many of the readers as fit. */
        int __reader_ids[9];
    } __data;
    long __align;
} pthread_rwlock_t;

typedef union {
    struct {
        int __flags;
        int __shared;
    } __data;
    long __align;
} pthread_rwlockattr_t;
#endif

#ifdef __USE_XOPEN2K
typedef volatile int pthread_spinlock_t;

typedef union {
    struct {
        int __arrived;
        int __shared;
        int __count;
    } __data;
    char __size[32];
    long __align;
} pthread_barrier_t;

typedef struct {
    int __shared;
} pthread_barrierattr_t;
#endif
