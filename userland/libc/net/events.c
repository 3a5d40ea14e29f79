#include "internal/syscall.h"
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#include <unistd.h>

#define KERNEL_MASK_BYTES 8

int epoll_create(int size) {
    return SYSCALL(epoll_create, size);
}

int epoll_create1(int flags) {
    return SYSCALL(epoll_create1, flags);
}

int epoll_ctl(int epoll_fd, int operation, int fd, struct epoll_event *event) {
    return SYSCALL(epoll_ctl, epoll_fd, operation, fd, event);
}

int epoll_wait(int epoll_fd, struct epoll_event *events, int most, int timeout) {
    return CANCELLABLE_SYSCALL(epoll_wait, epoll_fd, events, most, timeout);
}

int epoll_pwait(int epoll_fd, struct epoll_event *events, int most, int timeout, const sigset_t *mask) {
    return CANCELLABLE_SYSCALL(epoll_pwait, epoll_fd, events, most, timeout, mask, KERNEL_MASK_BYTES);
}

int eventfd(unsigned int count, int flags) {
    return SYSCALL(eventfd2, count, flags);
}

int eventfd_read(int fd, eventfd_t *value) {
    return read(fd, value, sizeof *value) == sizeof *value ? 0 : -1;
}

int eventfd_write(int fd, eventfd_t value) {
    return write(fd, &value, sizeof value) == sizeof value ? 0 : -1;
}

int signalfd(int fd, const sigset_t *mask, int flags) {
    return SYSCALL(signalfd4, fd, mask, KERNEL_MASK_BYTES, flags);
}

int timerfd_create(int clock, int flags) {
    return SYSCALL(timerfd_create, clock, flags);
}

int timerfd_settime(int fd, int flags, const struct itimerspec *value, struct itimerspec *old) {
    return SYSCALL(timerfd_settime, fd, flags, value, old);
}

int timerfd_gettime(int fd, struct itimerspec *value) {
    return SYSCALL(timerfd_gettime, fd, value);
}
