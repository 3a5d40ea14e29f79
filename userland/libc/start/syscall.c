#include "internal/syscall.h"

#define LARGEST_ERRNO 4095

_Thread_local int __errno;

int *__errno_location(void) {
    return &__errno;
}

int __fail(int error) {
    __errno = error;
    return -1;
}

long __syscall(long number, long a, long b, long c, long d, long e, long f) {
    long result = __host_syscall(number, a, b, c, d, e, f);
    return result < 0 && result >= -LARGEST_ERRNO ? __fail(-result) : result;
}

ALIAS(__cancellable_syscall, __syscall);
