#include "internal/syscall.h"
#include "internal/time-units.h"
#include <poll.h>
#include <sys/select.h>

/* The kernel's signal sets have 64 bits. */
#define MASK_BYTES 8

void __fd_zero(fd_set *set) {
    *set = (fd_set){0};
}

int poll(struct pollfd *fds, nfds_t count, int milliseconds) {
    return CANCELLABLE_SYSCALL(poll, fds, count, milliseconds);
}

/* The kernel rewrites a time-out. Only select lets its caller see that. */
int ppoll(struct pollfd *fds, nfds_t count, const struct timespec *timeout, const sigset_t *mask) {
    struct timespec left = timeout ? *timeout : (struct timespec){0};
    return CANCELLABLE_SYSCALL(ppoll, fds, count, timeout ? &left : 0, mask, MASK_BYTES);
}

int pselect(int count, fd_set *readable, fd_set *writable, fd_set *exceptional, const struct timespec *timeout,
            const sigset_t *mask) {
    struct timespec left = timeout ? *timeout : (struct timespec){0};
    long mask_and_size[] = {(long)mask, MASK_BYTES};
    return CANCELLABLE_SYSCALL(pselect6, count, readable, writable, exceptional, timeout ? &left : 0, mask_and_size);
}

int select(int count, fd_set *readable, fd_set *writable, fd_set *exceptional, struct timeval *timeout) {
    if (!timeout)
        return CANCELLABLE_SYSCALL(pselect6, count, readable, writable, exceptional);
    if (timeout->tv_sec < 0 || timeout->tv_usec < 0)
        return __fail(EINVAL);
    struct timespec left = {timeout->tv_sec + timeout->tv_usec / MICROSECONDS_PER_SECOND,
                            timeout->tv_usec % MICROSECONDS_PER_SECOND * NANOSECONDS_PER_MICROSECOND};
    int ready = CANCELLABLE_SYSCALL(pselect6, count, readable, writable, exceptional, &left);
    *timeout = (struct timeval){left.tv_sec, left.tv_nsec / NANOSECONDS_PER_MICROSECOND};
    return ready;
}
