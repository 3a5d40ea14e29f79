#pragma once

#include <sys/types.h>
#ifdef __USE_XOPEN2K
#include <bits/timespec.h>
#endif

typedef union {
    struct {
        int __value;
        int __has_waiters;
        int __shared;
    } __data;
    char __size[32];
    long __align;
} sem_t;

#define SEM_FAILED ((sem_t *)0)

int sem_init(sem_t *sem, int shared, unsigned int value);
int sem_destroy(sem_t *sem);
sem_t *sem_open(const char *name, int flags, ...);
int sem_close(sem_t *sem);
int sem_unlink(const char *name);
int sem_wait(sem_t *sem);
int sem_trywait(sem_t *sem);
int sem_post(sem_t *sem);
int sem_getvalue(sem_t *sem, int *value);

#ifdef __USE_XOPEN2K
int sem_timedwait(sem_t *sem, const struct timespec *deadline);
#endif
#ifdef __USE_GNU
int sem_clockwait(sem_t *sem, clockid_t clock, const struct timespec *deadline);
#endif
