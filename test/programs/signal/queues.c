#include "../process/show.h"

static void report(int sig, siginfo_t *info, void *context) {
    int has_value = info->si_code == SI_QUEUE;
    printf("signal %d code %d value %#lx\n", sig, info->si_code, has_value ? (long)info->si_ptr : 0);
}

int main(void) {
    sigset_t all, old;
    siginfo_t info;
    printf("%d %d %d\n", SIGRTMIN, SIGRTMAX, NSIG);
    SHOW(sigaction(32, NULL, NULL));
    SHOW(sigaddset(&all, 33));
    SHOW(sigaction(SIGKILL, &(struct sigaction){0}, NULL));
    SHOW(kill(getpid(), 65));
    SHOW(sigprocmask(9, only(SIGINT), NULL));
    sigfillset(&all);
    for (int sig = SIGUSR1; sig < 40; sig++)
        sigaction(sig, &(struct sigaction){.sa_sigaction = report, .sa_mask = all, .sa_flags = SA_SIGINFO}, NULL);
    sigprocmask(SIG_SETMASK, &all, &old);
    for (long round = 1; round <= 2; round++) {
        sigqueue(getpid(), 36, (union sigval){.sival_ptr = (void *)(0x7123456789abcde0 + round)});
        sigqueue(getpid(), 35, (union sigval){.sival_ptr = (void *)round});
        sigqueue(getpid(), SIGUSR1, (union sigval){.sival_ptr = (void *)round});
    }
    kill(getpid(), SIGSEGV);
    raise(SIGTERM);
    sigprocmask(SIG_SETMASK, &old, NULL);

    puts("ignoring discards, even when blocked");
    sigprocmask(SIG_SETMASK, &all, NULL);
    raise(SIGUSR2);
    signal(SIGUSR2, SIG_IGN);
    sigpending(&old);
    SHOW(sigisemptyset(&old));
    raise(SIGUSR2);
    SHOW(sigwaitinfo(&all, &info));
    SHOW(info.si_code);
    SHOW(sigtimedwait(&all, &info, &(struct timespec){0, 1000000}));
    SHOW(sigtimedwait(&all, &info, &(struct timespec){0, -1}));

    sigprocmask(SIG_UNBLOCK, only(SIGALRM), NULL);
    ualarm(20000, 0);
    SHOW(sigwaitinfo(only(SIGUSR1), &info));

    setrlimit(RLIMIT_SIGPENDING, &(struct rlimit){0, 0});
    SHOW(sigqueue(getpid(), 35, (union sigval){0}));
    SHOW(kill(getpid(), 35));
}
