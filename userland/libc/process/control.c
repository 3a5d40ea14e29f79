#include "internal/syscall.h"
#include "internal/traits.h"
#include <sched.h>
#include <stdarg.h>
#include <sys/prctl.h>
#include <sys/ptrace.h>
#include <sys/uio.h>
#include <unistd.h>

/* Takes six arguments whether or not they were given, as the registers would have some value anyway. */
TRAIT(synchronises) long syscall(long number, ...) {
    long a[6];
    va_list rest;
    va_start(rest, number);
    for (int index = 0; index < 6; index++)
        a[index] = va_arg(rest, long);
    va_end(rest);
    return __syscall(number, a[0], a[1], a[2], a[3], a[4], a[5]);
}

int prctl(int option, ...) {
    va_list rest;
    va_start(rest, option);
    long value = va_arg(rest, long);
    va_end(rest);
    return SYSCALL(prctl, option, value);
}

long ptrace(enum __ptrace_request request, ...) {
    return SYSCALL(ptrace, request);
}

int unshare(int flags) {
    return SYSCALL(unshare, flags);
}

int setns(int fd, int type) {
    return SYSCALL(setns, fd, type);
}

int acct(const char *path) {
    return SYSCALL(acct, path);
}

int vhangup(void) {
    return SYSCALL(vhangup);
}

ssize_t process_vm_readv(pid_t pid, const struct iovec *local, unsigned long local_count, const struct iovec *remote,
                         unsigned long remote_count, unsigned long flags) {
    return SYSCALL(process_vm_readv, pid, local, local_count, remote, remote_count, flags);
}

ssize_t process_vm_writev(pid_t pid, const struct iovec *local, unsigned long local_count, const struct iovec *remote,
                          unsigned long remote_count, unsigned long flags) {
    return SYSCALL(process_vm_writev, pid, local, local_count, remote, remote_count, flags);
}
