#pragma once

#include <bits/timespec.h>
#include <bits/timeval.h>

#define FD_SETSIZE 1024

typedef __sigset_t sigset_t;

#ifdef __USE_XOPEN
#define __fds_bits fds_bits
#endif

typedef struct {
    long __fds_bits[FD_SETSIZE / 64];
} fd_set;

#define __FD_BIT(fd) ((long)(1UL << ((fd) % 64)))
#define FD_SET(fd, set) ((void)((set)->__fds_bits[(fd) / 64] |= __FD_BIT(fd)))
#define FD_CLR(fd, set) ((void)((set)->__fds_bits[(fd) / 64] &= ~__FD_BIT(fd)))
#define FD_ISSET(fd, set) (((set)->__fds_bits[(fd) / 64] & __FD_BIT(fd)) != 0)
#define FD_ZERO(set) __fd_zero(set)

#ifdef __USE_MISC
typedef long fd_mask;

#define NFDBITS 64
#endif

void __fd_zero(fd_set *set);
int select(int count, fd_set *readable, fd_set *writable, fd_set *exceptional, struct timeval *timeout);

#ifdef __USE_XOPEN2K
int pselect(int count, fd_set *readable, fd_set *writable, fd_set *exceptional, const struct timespec *timeout,
            const sigset_t *mask);
#endif
