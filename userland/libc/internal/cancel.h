#pragma once

/* A thread's cancellation state. Programs that never cancel link no more of the threads library than this. */
struct cancellation {
    /* Set by pthread_cancel to the function that ends the thread. */
    void (*requested)(void);
    char is_disabled;
    char is_asynchronous;
    char is_at_point;
};

extern _Thread_local struct cancellation __cancellation;

/* As __host_syscall, at a cancellation point. */
long __cancellable_raw(long number, long a, long b, long c, long d, long e, long f);

#define CANCELLABLE_RAW_SYSCALL(name, ...) WITH_SIX(__cancellable_raw, SYS_##name, __VA_ARGS__, 0, 0, 0, 0, 0, 0)
