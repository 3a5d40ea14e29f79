#include "internal/exit.h"
#include "internal/syscall.h"
#include <bits/signal-mask-change.h>
#include <bits/signal.h>
#include <stdlib.h>
#include <string.h>

#define STANDARD_ERROR 2

static void raise_abort(void) {
    long thread = RAW_SYSCALL(gettid);
    RAW_SYSCALL(tgkill, RAW_SYSCALL(getpid), thread, SIGABRT);
}

/* Streams are not flushed. A handler gets one chance to jump out; if it returns, the default action follows. */
void abort(void) {
    unsigned long mask = 1UL << (SIGABRT - 1);
    unsigned long default_action[4] = {0};
    RAW_SYSCALL(rt_sigprocmask, SIG_UNBLOCK, &mask, NULL, sizeof mask);
    raise_abort();
    RAW_SYSCALL(rt_sigaction, SIGABRT, default_action, NULL, sizeof mask);
    raise_abort();
    for (;;)
        RAW_SYSCALL(exit_group, 127);
}

void __fatal(const char *message) {
    RAW_SYSCALL(write, STANDARD_ERROR, message, strlen(message));
    abort();
}
