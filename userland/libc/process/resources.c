#include "internal/syscall.h"
#include <limits.h>
#include <stdarg.h>
#include <sys/resource.h>
#include <sys/times.h>
#include <ulimit.h>
#include <unistd.h>

#define BLOCK_SIZE 512

int prlimit(pid_t pid, int resource, const struct rlimit *limit, struct rlimit *old_limit) {
    return SYSCALL(prlimit64, pid, resource, limit, old_limit);
}

int getrlimit(int resource, struct rlimit *limit) {
    return prlimit(0, resource, NULL, limit);
}

int setrlimit(int resource, const struct rlimit *limit) {
    return prlimit(0, resource, limit, NULL);
}

int getrusage(int who, struct rusage *usage) {
    return SYSCALL(getrusage, who, usage);
}

clock_t times(struct tms *used) {
    return SYSCALL(times, used);
}

int setpriority(int which, id_t who, int nice) {
    return SYSCALL(setpriority, which, who, nice);
}

int getpriority(int which, id_t who) {
    int biased = SYSCALL(getpriority, which, who);
    return biased < 0 ? -1 : PRIO_MAX - biased;
}

int nice(int increment) {
    if (setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + increment) < 0)
        return __fail(EPERM);
    return getpriority(PRIO_PROCESS, 0);
}

long ulimit(int command, ...) {
    struct rlimit limit;
    if (command == UL_GETFSIZE) {
        getrlimit(RLIMIT_FSIZE, &limit);
        return limit.rlim_cur == RLIM_INFINITY ? LONG_MAX : limit.rlim_cur / BLOCK_SIZE;
    }
    if (command != UL_SETFSIZE)
        return __fail(EINVAL);
    va_list rest;
    va_start(rest, command);
    rlim_t blocks = va_arg(rest, long);
    va_end(rest);
    int is_unlimited = blocks > RLIM_INFINITY / BLOCK_SIZE;
    limit.rlim_cur = limit.rlim_max = is_unlimited ? RLIM_INFINITY : blocks * BLOCK_SIZE;
    return setrlimit(RLIMIT_FSIZE, &limit) < 0 ? -1 : is_unlimited ? LONG_MAX : (long)blocks;
}
