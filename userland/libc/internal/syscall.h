#pragma once

#include <bits/syscall-numbers.h>
#include <errno.h>

long __host_syscall(long number, long a, long b, long c, long d, long e, long f);
long __syscall(long number, long a, long b, long c, long d, long e, long f);
long __cancellable_syscall(long number, long a, long b, long c, long d, long e, long f);

#define WITH_SIX(function, number, a, b, c, d, e, f, ...)                                                              \
    function(number, (long)(a), (long)(b), (long)(c), (long)(d), (long)(e), (long)(f))

/* Returns the kernel's result, in which a failure is a negative errno. */
#define RAW_SYSCALL(name, ...) WITH_SIX(__host_syscall, SYS_##name, __VA_ARGS__ __VA_OPT__(, ) 0, 0, 0, 0, 0, 0)

/* Returns -1 and sets errno on failure. */
#define SYSCALL(name, ...) WITH_SIX(__syscall, SYS_##name, __VA_ARGS__ __VA_OPT__(, ) 0, 0, 0, 0, 0, 0)

/* The same, for a call that POSIX makes a cancellation point. */
#define CANCELLABLE_SYSCALL(name, ...)                                                                                 \
    WITH_SIX(__cancellable_syscall, SYS_##name, __VA_ARGS__ __VA_OPT__(, ) 0, 0, 0, 0, 0, 0)

/* Sets errno and returns -1. */
int __fail(int error);

/* Gives a function of this file another name. */
#define ALIAS(name, original) extern __typeof__(original) name __attribute__((alias(#original)))
