#include "internal/signal.h"
#include "internal/syscall.h"

static int change_mask(int how, int sig, sigset_t *old_mask) {
    sigset_t set = {0};
    return sigaddset(&set, sig) < 0 ? -1 : sigprocmask(how, &set, old_mask);
}

int sighold(int sig) {
    return change_mask(SIG_BLOCK, sig, NULL);
}

int sigrelse(int sig) {
    return change_mask(SIG_UNBLOCK, sig, NULL);
}

int sigignore(int sig) {
    return sigaction(sig, &(struct sigaction){.sa_handler = SIG_IGN}, NULL);
}

sighandler_t sigset(int sig, sighandler_t disposition) {
    int holds = disposition == SIG_HOLD;
    struct sigaction action = {.sa_handler = disposition}, old;
    sigset_t old_mask;
    if (sigaction(sig, holds ? NULL : &action, &old) < 0)
        return SIG_ERR;
    change_mask(holds ? SIG_BLOCK : SIG_UNBLOCK, sig, &old_mask);
    return sigismember(&old_mask, sig) ? SIG_HOLD : old.sa_handler;
}

int __xpg_sigpause(int sig) {
    sigset_t mask;
    sigprocmask(SIG_BLOCK, NULL, &mask);
    return sigdelset(&mask, sig) < 0 ? -1 : sigsuspend(&mask);
}
