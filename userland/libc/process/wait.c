#include "internal/syscall.h"
#include <sys/wait.h>

pid_t wait4(pid_t pid, int *status, int options, struct rusage *usage) {
    return CANCELLABLE_SYSCALL(wait4, pid, status, options, usage);
}

pid_t wait3(int *status, int options, struct rusage *usage) {
    return wait4(WAIT_ANY, status, options, usage);
}

pid_t waitpid(pid_t pid, int *status, int options) {
    return wait4(pid, status, options, NULL);
}

pid_t wait(int *status) {
    return wait4(WAIT_ANY, status, 0, NULL);
}

int waitid(idtype_t type, id_t id, siginfo_t *info, int options) {
    return CANCELLABLE_SYSCALL(waitid, type, id, info, options, NULL);
}
