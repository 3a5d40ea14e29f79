#pragma once

#include <bits/signal.h>
#include <bits/types.h>

#define SIGIOT SIGABRT
#define SIGCLD SIGCHLD
#define SIGPOLL SIGIO
#define _NSIG 65

/* The library keeps the first two of the kernel's real-time signals for itself. */
int __libc_current_sigrtmin(void);
int __libc_current_sigrtmax(void);
#define SIGRTMIN (__libc_current_sigrtmin())
#define SIGRTMAX (__libc_current_sigrtmax())

typedef int sig_atomic_t;
typedef void (*__sighandler_t)(int);

#define SIG_ERR ((__sighandler_t) - 1)
#define SIG_DFL ((__sighandler_t)0)
#define SIG_IGN ((__sighandler_t)1)

int raise(int sig);
__sighandler_t __sysv_signal(int sig, __sighandler_t handler);

#ifdef __USE_MISC
#define NSIG _NSIG
#define sigmask(sig) ((int)(1u << ((sig) - 1)))
typedef __sighandler_t sig_t;
__sighandler_t signal(int sig, __sighandler_t handler);
__sighandler_t ssignal(int sig, __sighandler_t handler);
int gsignal(int sig);
int sigblock(int mask);
int sigsetmask(int mask);
int siggetmask(void);
#else
/* In the strict modes a handler is reset when it is called, and does not restart calls. */
__sighandler_t signal(int sig, __sighandler_t handler);
#define signal(...) __sysv_signal(__VA_ARGS__)
#endif

#if defined __USE_XOPEN || defined __USE_XOPEN2K
typedef __pid_t pid_t;
typedef __uid_t uid_t;
#endif

#if defined __USE_POSIX199309 || defined __USE_XOPEN_EXTENDED
#include <bits/siginfo.h>
#endif

#ifdef __USE_POSIX
#include <bits/signal-action-flags.h>
#include <bits/signal-mask-change.h>

typedef __sigset_t sigset_t;

struct sigaction {
#if defined __USE_POSIX199309 || defined __USE_XOPEN_EXTENDED
    union {
        __sighandler_t sa_handler;
        void (*sa_sigaction)(int, siginfo_t *, void *);
    };
#else
    __sighandler_t sa_handler;
#endif
    sigset_t sa_mask;
    int sa_flags;
    void (*sa_restorer)(void);
};

int kill(__pid_t pid, int sig);
int sigaction(int sig, const struct sigaction *action, struct sigaction *old_action);
int sigemptyset(sigset_t *set);
int sigfillset(sigset_t *set);
int sigaddset(sigset_t *set, int sig);
int sigdelset(sigset_t *set, int sig);
int sigismember(const sigset_t *set, int sig);
int sigprocmask(int how, const sigset_t *set, sigset_t *old_set);
int sigpending(sigset_t *set);
int sigsuspend(const sigset_t *mask);
#endif

#ifdef __USE_POSIX199309
#include <bits/sigevent.h>
#include <bits/timespec.h>

int sigqueue(__pid_t pid, int sig, const union sigval value);
int sigwaitinfo(const sigset_t *set, siginfo_t *info);
int sigtimedwait(const sigset_t *set, siginfo_t *info, const struct timespec *timeout);
#endif

#ifdef __USE_POSIX199506
#include <bits/pthread-types.h>

int sigwait(const sigset_t *set, int *sig);
int pthread_sigmask(int how, const sigset_t *set, sigset_t *old_set);
int pthread_kill(pthread_t thread, int sig);
#endif

#if defined __USE_XOPEN_EXTENDED || defined __USE_XOPEN2K8
#include <stddef.h>
#include <sys/ucontext.h>
#endif

#ifdef __USE_XOPEN2K8
void psignal(int sig, const char *message);
void psiginfo(const siginfo_t *info, const char *message);
#endif

#if defined __USE_MISC || defined __USE_XOPEN_EXTENDED
#include <bits/signal-stack-flags.h>

#define MINSIGSTKSZ 2048
#define SIGSTKSZ 8192

int killpg(__pid_t group, int sig);
int siginterrupt(int sig, int interrupts);
int sigaltstack(const stack_t *stack, stack_t *old_stack);
#endif

#ifdef __USE_MISC
#define SA_INTERRUPT 0x20000000
#define SA_NOMASK SA_NODEFER
#define SA_ONESHOT SA_RESETHAND
#define SA_STACK SA_ONSTACK
typedef union sigval sigval_t;
#endif

#ifdef __USE_XOPEN
#define SIG_HOLD ((__sighandler_t)2)
#endif

#ifdef __USE_XOPEN_EXTENDED
__sighandler_t sigset(int sig, __sighandler_t disposition);
int sighold(int sig);
int sigrelse(int sig);
int sigignore(int sig);
int __xpg_sigpause(int sig);
/* Without this macro the name is that of the BSD call, which takes a mask. */
#define sigpause __xpg_sigpause
#ifndef __USE_XOPEN2K8
__sighandler_t bsd_signal(int sig, __sighandler_t handler);
#endif
#endif

#ifdef __USE_GNU
#include <unistd.h>

typedef __sighandler_t sighandler_t;
__sighandler_t sysv_signal(int sig, __sighandler_t handler);
int sigisemptyset(const sigset_t *set);
int sigandset(sigset_t *result, const sigset_t *left, const sigset_t *right);
int sigorset(sigset_t *result, const sigset_t *left, const sigset_t *right);
int pthread_sigqueue(pthread_t thread, int sig, const union sigval value);
int tgkill(__pid_t pid, __pid_t tid, int sig);
#endif
