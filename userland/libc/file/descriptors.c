#include "internal/syscall.h"
#include <fcntl.h>
#include <stdarg.h>
#include <sys/file.h>
#include <unistd.h>

static int open_with(int dirfd, const char *path, int flags, va_list rest) {
    int creates = (flags & O_CREAT) || (flags & O_TMPFILE) == O_TMPFILE;
    return CANCELLABLE_SYSCALL(openat, dirfd, path, flags, creates ? va_arg(rest, mode_t) : 0);
}

int open(const char *path, int flags, ...) {
    va_list rest;
    va_start(rest, flags);
    int fd = open_with(AT_FDCWD, path, flags, rest);
    va_end(rest);
    return fd;
}

int openat(int dirfd, const char *path, int flags, ...) {
    va_list rest;
    va_start(rest, flags);
    int fd = open_with(dirfd, path, flags, rest);
    va_end(rest);
    return fd;
}

int creat(const char *path, mode_t mode) {
    return CANCELLABLE_SYSCALL(creat, path, mode);
}

int close(int fd) {
    return CANCELLABLE_SYSCALL(close, fd);
}

int close_range(unsigned int first, unsigned int last, int flags) {
    return SYSCALL(close_range, first, last, flags);
}

void closefrom(int lowest_fd) {
    close_range(lowest_fd < 0 ? 0 : lowest_fd, ~0U, 0);
}

int dup(int fd) {
    return SYSCALL(dup, fd);
}

int dup2(int old_fd, int new_fd) {
    return SYSCALL(dup2, old_fd, new_fd);
}

int dup3(int old_fd, int new_fd, int flags) {
    return SYSCALL(dup3, old_fd, new_fd, flags);
}

int pipe2(int fds[2], int flags) {
    return SYSCALL(pipe2, fds, flags);
}

int pipe(int fds[2]) {
    return pipe2(fds, 0);
}

/* F_GETOWN gives a process group as a negative number, which would look like an error on its way from the kernel. */
static int owner_of(int fd) {
    struct f_owner_ex owner;
    if (SYSCALL(fcntl, fd, F_GETOWN_EX, &owner) < 0)
        return -1;
    return owner.type == F_OWNER_PGRP ? -owner.pid : owner.pid;
}

int fcntl(int fd, int command, ...) {
    va_list rest;
    va_start(rest, command);
    long argument = va_arg(rest, long);
    va_end(rest);
    if (command == F_SETLKW || command == F_OFD_SETLKW)
        return CANCELLABLE_SYSCALL(fcntl, fd, command, argument);
    return command == F_GETOWN ? owner_of(fd) : SYSCALL(fcntl, fd, command, argument);
}

int flock(int fd, int operation) {
    return SYSCALL(flock, fd, operation);
}

int lockf(int fd, int command, off_t length) {
    struct flock range = {.l_type = F_WRLCK, .l_whence = SEEK_CUR, .l_len = length};
    switch (command) {
    case F_LOCK:
        return fcntl(fd, F_SETLKW, &range);
    case F_TLOCK:
        return fcntl(fd, F_SETLK, &range);
    case F_ULOCK:
        range.l_type = F_UNLCK;
        return fcntl(fd, F_SETLK, &range);
    case F_TEST:
        range.l_type = F_RDLCK;
        if (fcntl(fd, F_GETLK, &range) < 0)
            return -1;
        return range.l_type == F_UNLCK || range.l_pid == RAW_SYSCALL(getpid) ? 0 : __fail(EACCES);
    default:
        return __fail(EINVAL);
    }
}
