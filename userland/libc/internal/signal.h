#pragma once

#include <signal.h>

/* The kernel's sets have 64 bits, which are the first word of a sigset_t. */
#define KERNEL_SET_SIZE 8
#define SIGNAL_BIT(sig) (1UL << ((sig) - 1))

#define CANCEL_SIGNAL 32
#define SECOND_RESERVED_SIGNAL 33
#define RESERVED_SIGNALS (SIGNAL_BIT(CANCEL_SIGNAL) | SIGNAL_BIT(SECOND_RESERVED_SIGNAL))

/* Whether a program may use this number. */
int __is_user_signal(int sig);

/* As sigaction, for the reserved signals too. */
int __libc_sigaction(int sig, const struct sigaction *action, struct sigaction *old_action);
