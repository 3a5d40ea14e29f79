/* The calls of 4.2BSD, whose masks are an int. <signal.h> is left out, since it gives sigpause another meaning. */
#include "internal/syscall.h"
#include <bits/signal-mask-change.h>
#include <bits/types.h>

int sigprocmask(int how, const __sigset_t *set, __sigset_t *old_set);
int sigsuspend(const __sigset_t *mask);

static int change_mask(int how, unsigned mask) {
    __sigset_t set = {{mask}}, old;
    return sigprocmask(how, &set, &old) < 0 ? -1 : (int)old.__val[0];
}

int sigblock(int mask) {
    return change_mask(SIG_BLOCK, mask);
}

int sigsetmask(int mask) {
    return change_mask(SIG_SETMASK, mask);
}

int siggetmask(void) {
    return sigblock(0);
}

int sigpause(int mask) {
    return sigsuspend(&(__sigset_t){{(unsigned)mask}});
}
