#include "internal/syscall.h"
#include <unistd.h>

pid_t getpid(void) {
    return RAW_SYSCALL(getpid);
}

pid_t getppid(void) {
    return RAW_SYSCALL(getppid);
}

pid_t getpgrp(void) {
    return RAW_SYSCALL(getpgrp);
}

pid_t getpgid(pid_t pid) {
    return SYSCALL(getpgid, pid);
}

int setpgid(pid_t pid, pid_t group) {
    return SYSCALL(setpgid, pid, group);
}

int setpgrp(void) {
    return setpgid(0, 0);
}

pid_t getsid(pid_t pid) {
    return SYSCALL(getsid, pid);
}

pid_t setsid(void) {
    return SYSCALL(setsid);
}

pid_t gettid(void) {
    return RAW_SYSCALL(gettid);
}
