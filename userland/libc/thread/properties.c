/* What one thread can ask about another, or do to it. */
#include "internal/signal.h"
#include "thread/thread.h"
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

/* Marks a clock's id as that of a thread's processor time. */
#define THREAD_CLOCK_BITS 6
#define FIRST_STACK_TOP ((char *)0x7ffffffff000)

/* Makes a call whose first argument is a thread's id. Returns an errno. */
#define CALL_ON_THREAD(name, handle, ...)                                                                              \
    (__thread_id(THREAD(handle)) ? errno_of(RAW_SYSCALL(name, __thread_id(THREAD(handle)), __VA_ARGS__)) : ESRCH)

static int concurrency;

static int errno_of(long result) {
    return result < 0 ? -result : 0;
}

/* A thread that has ended but has not been joined still counts as there. */
int pthread_kill(pthread_t thread, int sig) {
    if (sig != 0 && !__is_user_signal(sig))
        return EINVAL;
    int id = __thread_id(THREAD(thread));
    int error = id ? -RAW_SYSCALL(tgkill, getpid(), id, sig) : 0;
    return error == ESRCH ? 0 : error;
}

int pthread_sigqueue(pthread_t thread, int sig, const union sigval value) {
    int id = __thread_id(THREAD(thread));
    if (!id)
        return ESRCH;
    if (sig != 0 && !__is_user_signal(sig))
        return EINVAL;
    siginfo_t info = {.si_signo = sig, .si_code = SI_QUEUE};
    info.si_pid = getpid();
    info.si_uid = getuid();
    info.si_value = value;
    return -RAW_SYSCALL(rt_tgsigqueueinfo, info.si_pid, id, sig, &info);
}

int pthread_setschedparam(pthread_t thread, int policy, const struct sched_param *param) {
    return CALL_ON_THREAD(sched_setscheduler, thread, policy, param);
}

int pthread_getschedparam(pthread_t thread, int *policy, struct sched_param *param) {
    int error = CALL_ON_THREAD(sched_getparam, thread, param);
    if (!error)
        *policy = RAW_SYSCALL(sched_getscheduler, __thread_id(THREAD(thread)));
    return error;
}

int pthread_setschedprio(pthread_t thread, int priority) {
    struct sched_param param = {priority};
    return CALL_ON_THREAD(sched_setparam, thread, &param);
}

int pthread_getaffinity_np(pthread_t thread, size_t size, cpu_set_t *set) {
    memset(set, 0, size);
    return CALL_ON_THREAD(sched_getaffinity, thread, size, set);
}

int pthread_setaffinity_np(pthread_t thread, size_t size, const cpu_set_t *set) {
    return CALL_ON_THREAD(sched_setaffinity, thread, size, set);
}

int pthread_getcpuclockid(pthread_t thread, clockid_t *clock) {
    int id = __thread_id(THREAD(thread));
    if (!id)
        return ESRCH;
    *clock = ~id * 8 | THREAD_CLOCK_BITS;
    return 0;
}

int pthread_getconcurrency(void) {
    return concurrency;
}

int pthread_setconcurrency(int level) {
    if (level < 0)
        return EINVAL;
    concurrency = level;
    return 0;
}

int pthread_yield(void) {
    return sched_yield();
}

int pthread_getattr_np(pthread_t handle, pthread_attr_t *attr) {
    struct thread *thread = THREAD(handle);
    struct sched_param param = {0};
    struct attributes found = {
        .stack_top = thread->stack + thread->stack_size,
        .stack_size = thread->stack_size - thread->guard_size,
        .guard_size = thread->guard_size,
        .is_detached = thread->is_detached,
        .is_explicit = thread->is_explicit,
    };
    if (!thread->stack) {
        struct rlimit limit;
        getrlimit(RLIMIT_STACK, &limit);
        found.stack_top = FIRST_STACK_TOP;
        found.stack_size = limit.rlim_cur == RLIM_INFINITY ? __default_stack_size() : limit.rlim_cur & -PAGE;
    }
    pthread_getschedparam(handle, &found.policy, &param);
    found.priority = param.sched_priority;
    found.has_affinity = CALL_ON_THREAD(sched_getaffinity, handle, sizeof found.affinity, &found.affinity) == 0;
    *ATTRIBUTES(attr) = found;
    return 0;
}
