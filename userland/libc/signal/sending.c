#include "internal/signal.h"
#include "internal/syscall.h"

int kill(pid_t pid, int sig) {
    return SYSCALL(kill, pid, sig);
}

int killpg(pid_t group, int sig) {
    return group < 0 ? __fail(EINVAL) : kill(-group, sig);
}

int tgkill(pid_t pid, pid_t tid, int sig) {
    return SYSCALL(tgkill, pid, tid, sig);
}

int raise(int sig) {
    if (sig != 0 && !__is_user_signal(sig))
        return __fail(EINVAL);
    pid_t tid = gettid();
    return tgkill(getpid(), tid, sig);
}

ALIAS(gsignal, raise);

int sigqueue(pid_t pid, int sig, const union sigval value) {
    siginfo_t info = {.si_signo = sig, .si_code = SI_QUEUE};
    info.si_pid = getpid();
    info.si_uid = getuid();
    info.si_value = value;
    return SYSCALL(rt_sigqueueinfo, pid, sig, &info);
}
