#include "internal/signal.h"
#include "internal/syscall.h"

int pthread_sigmask(int how, const sigset_t *set, sigset_t *old_set) {
    unsigned long wanted = set ? set->__val[0] & ~RESERVED_SIGNALS : 0;
    return -RAW_SYSCALL(rt_sigprocmask, how, set ? &wanted : NULL, old_set, KERNEL_SET_SIZE);
}

int sigprocmask(int how, const sigset_t *set, sigset_t *old_set) {
    int error = pthread_sigmask(how, set, old_set);
    return error ? __fail(error) : 0;
}

int sigpending(sigset_t *set) {
    return SYSCALL(rt_sigpending, set, KERNEL_SET_SIZE);
}

int sigsuspend(const sigset_t *mask) {
    return CANCELLABLE_SYSCALL(rt_sigsuspend, mask, KERNEL_SET_SIZE);
}

int pause(void) {
    return CANCELLABLE_SYSCALL(pause);
}

int sigtimedwait(const sigset_t *set, siginfo_t *info, const struct timespec *timeout) {
    int sig = CANCELLABLE_SYSCALL(rt_sigtimedwait, set, info, timeout, KERNEL_SET_SIZE);
    /* That raise uses tgkill is the library's own business. */
    if (sig > 0 && info && info->si_code == SI_TKILL)
        info->si_code = SI_USER;
    return sig;
}

int sigwaitinfo(const sigset_t *set, siginfo_t *info) {
    return sigtimedwait(set, info, NULL);
}

int sigwait(const sigset_t *set, int *sig) {
    siginfo_t info;
    while (sigwaitinfo(set, &info) < 0)
        if (errno != EINTR)
            return errno;
    *sig = info.si_signo;
    return 0;
}
