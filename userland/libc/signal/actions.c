#include "internal/signal.h"
#include "internal/syscall.h"
#include <bits/signal-restorer.h>

struct kernel_action {
    sighandler_t handler;
    unsigned long flags;
    void (*restorer)(void);
    unsigned long mask;
};

/* The signals for which siginterrupt has turned restarting off. */
static unsigned long interrupting;

static void return_from_handler(void) {
    RAW_SYSCALL(rt_sigreturn);
}

int __libc_sigaction(int sig, const struct sigaction *action, struct sigaction *old_action) {
    struct kernel_action wanted, old;
    if (action) {
        unsigned flags = action->sa_flags | SA_RESTORER;
        wanted = (struct kernel_action){action->sa_handler, flags, return_from_handler, action->sa_mask.__val[0]};
    }
    if (SYSCALL(rt_sigaction, sig, action ? &wanted : NULL, old_action ? &old : NULL, KERNEL_SET_SIZE) < 0)
        return -1;
    if (old_action)
        *old_action = (struct sigaction){
            .sa_handler = old.handler, .sa_mask = {{old.mask}}, .sa_flags = old.flags, .sa_restorer = old.restorer};
    return 0;
}

int sigaction(int sig, const struct sigaction *action, struct sigaction *old_action) {
    return __is_user_signal(sig) ? __libc_sigaction(sig, action, old_action) : __fail(EINVAL);
}

static sighandler_t install(int sig, sighandler_t handler, int flags) {
    if (handler == SIG_ERR || !__is_user_signal(sig)) {
        errno = EINVAL;
        return SIG_ERR;
    }
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags}, old;
    if (!(flags & SA_NODEFER))
        sigaddset(&action.sa_mask, sig);
    return sigaction(sig, &action, &old) < 0 ? SIG_ERR : old.sa_handler;
}

sighandler_t signal(int sig, sighandler_t handler) {
    return install(sig, handler, __is_user_signal(sig) && (interrupting & SIGNAL_BIT(sig)) ? 0 : SA_RESTART);
}

ALIAS(bsd_signal, signal);
ALIAS(ssignal, signal);

sighandler_t __sysv_signal(int sig, sighandler_t handler) {
    return install(sig, handler, SA_RESETHAND | SA_NODEFER | SA_INTERRUPT);
}

ALIAS(sysv_signal, __sysv_signal);

int siginterrupt(int sig, int interrupts) {
    struct sigaction action;
    if (sigaction(sig, NULL, &action) < 0)
        return -1;
    interrupting = interrupts ? interrupting | SIGNAL_BIT(sig) : interrupting & ~SIGNAL_BIT(sig);
    action.sa_flags = interrupts ? action.sa_flags & ~SA_RESTART : action.sa_flags | SA_RESTART;
    return sigaction(sig, &action, NULL);
}

int sigaltstack(const stack_t *stack, stack_t *old_stack) {
    return SYSCALL(sigaltstack, stack, old_stack);
}
