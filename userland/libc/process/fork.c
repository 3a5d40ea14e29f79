#include "internal/syscall.h"
#include "internal/traits.h"
#include <sched.h>
#include <signal.h>
#include <stdarg.h>
#include <unistd.h>

__attribute__((weak)) void __before_fork(void);
__attribute__((weak)) void __after_fork(int is_child);

/* Where the kernel puts a new child's id. */
static _Thread_local pid_t forked_id;

pid_t _Fork(void) {
    return SYSCALL(clone, CLONE_CHILD_CLEARTID | CLONE_CHILD_SETTID | SIGCHLD, NULL, NULL, &forked_id);
}

pid_t fork(void) {
    if (__before_fork)
        __before_fork();
    pid_t pid = _Fork();
    int error = errno;
    if (__after_fork)
        __after_fork(pid == 0);
    errno = error;
    return pid;
}

pid_t vfork(void) {
    /* The child overwrites this frame's memory, so nothing is kept there. */
    long result = RAW_SYSCALL(vfork);
    return result < 0 ? __fail(-result) : result;
}

struct clone_start {
    void (*entry)(struct clone_start *);
    struct clone_start *self;
    void *stack_floor;
    int (*function)(void *);
    void *argument;
};

static void start_clone(struct clone_start *start) {
    RAW_SYSCALL(exit, start->function(start->argument));
}

/* A child with a stack of its own starts by calling the first word there with the second. */
int clone(int (*function)(void *), void *stack, int flags, void *argument, ...) {
    if (!function || !stack)
        return __fail(EINVAL);
    va_list rest;
    va_start(rest, argument);
    pid_t *parent_tid = va_arg(rest, pid_t *);
    void *tls = va_arg(rest, void *);
    pid_t *child_tid = va_arg(rest, pid_t *);
    va_end(rest);
    struct clone_start *start = (struct clone_start *)((unsigned long)stack & -16UL) - 2;
    *start = (struct clone_start){start_clone, start, NULL, function, argument};
    return SYSCALL(clone, (unsigned)flags, start, parent_tid, child_tid, tls);
}

TRAIT(exitsWithoutFlushing) void _exit(int status) {
    for (;;)
        RAW_SYSCALL(exit_group, status);
}

ALIAS(_Exit, _exit);
