#include "internal/signal.h"
#include "internal/syscall.h"

int __libc_current_sigrtmin(void) {
    return SECOND_RESERVED_SIGNAL + 1;
}

int __libc_current_sigrtmax(void) {
    return NSIG - 1;
}

int __is_user_signal(int sig) {
    return sig > 0 && sig < NSIG && !(SIGNAL_BIT(sig) & RESERVED_SIGNALS);
}

static int assign(sigset_t *set, unsigned long bits) {
    if (!set)
        return __fail(EINVAL);
    set->__val[0] = bits;
    return 0;
}

int sigemptyset(sigset_t *set) {
    return assign(set, 0);
}

int sigfillset(sigset_t *set) {
    return assign(set, ~RESERVED_SIGNALS);
}

int sigaddset(sigset_t *set, int sig) {
    return set && __is_user_signal(sig) ? assign(set, set->__val[0] | SIGNAL_BIT(sig)) : __fail(EINVAL);
}

int sigdelset(sigset_t *set, int sig) {
    return set && __is_user_signal(sig) ? assign(set, set->__val[0] & ~SIGNAL_BIT(sig)) : __fail(EINVAL);
}

int sigismember(const sigset_t *set, int sig) {
    return set && sig > 0 && sig < NSIG ? (set->__val[0] & SIGNAL_BIT(sig)) != 0 : __fail(EINVAL);
}

int sigisemptyset(const sigset_t *set) {
    return set->__val[0] == 0;
}

int sigandset(sigset_t *result, const sigset_t *left, const sigset_t *right) {
    return assign(result, left->__val[0] & right->__val[0]);
}

int sigorset(sigset_t *result, const sigset_t *left, const sigset_t *right) {
    return assign(result, left->__val[0] | right->__val[0]);
}
