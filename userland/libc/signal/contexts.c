#include "internal/jumps.h"
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <ucontext.h>

#define MAX_ARGUMENTS 12

/* Lies at the top of a new context's stack. */
struct context_start {
    void (*function)();
    const ucontext_t *link;
    long arguments[MAX_ARGUMENTS];
};

int getcontext(ucontext_t *context) {
    sigprocmask(SIG_BLOCK, NULL, &context->uc_sigmask);
    __host_setjmp(context->uc_mcontext.__reserved);
    return 0;
}

int setcontext(const ucontext_t *context) {
    if (sigprocmask(SIG_SETMASK, &context->uc_sigmask, NULL) < 0)
        return -1;
    __host_longjmp(context->uc_mcontext.__reserved, 0);
}

int swapcontext(ucontext_t *saved, const ucontext_t *next) {
    __host_setjmp(saved->uc_mcontext.__reserved);
    if (sigprocmask(SIG_SETMASK, &next->uc_sigmask, &saved->uc_sigmask) < 0)
        return -1;
    __host_longjmp(next->uc_mcontext.__reserved, 0);
}

static void start_context(struct context_start *start) {
    long *a = start->arguments;
    start->function(a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11]);
    exit(start->link ? setcontext(start->link) : 0);
}

void makecontext(ucontext_t *context, void (*function)(void), int count, ...) {
    unsigned long top = (unsigned long)context->uc_stack.ss_sp + context->uc_stack.ss_size;
    struct context_start *start = (struct context_start *)(top & -16UL) - 1;
    *start = (struct context_start){function, context->uc_link};
    va_list rest;
    va_start(rest, count);
    for (int index = 0; index < count && index < MAX_ARGUMENTS; index++)
        start->arguments[index] = va_arg(rest, long);
    va_end(rest);
    __host_prepare_jump(context->uc_mcontext.__reserved, start_context, context->uc_stack.ss_sp, start);
}
