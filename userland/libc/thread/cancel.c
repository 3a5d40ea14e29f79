#include "internal/signal.h"
#include "thread/thread.h"

int __host_has_interrupted_call(void);

#define NEEDS_INTERRUPTING(thread, state)                                                                              \
    ((thread)->running_id && !(state)->is_disabled && ((state)->is_asynchronous || (state)->is_at_point))

static void end_cancelled(void) {
    pthread_exit(PTHREAD_CANCELED);
}

void pthread_testcancel(void) {
    if (__cancellation.requested && !__cancellation.is_disabled)
        __cancellation.requested();
}

static void cancel_if_asynchronous(void) {
    if (__cancellation.is_asynchronous)
        pthread_testcancel();
}

/* A call that has done its work is left to return, so that what it read or took is not lost. */
static void on_cancel_signal(int sig) {
    (void)sig;
    if (__cancellation.is_asynchronous || __host_has_interrupted_call())
        pthread_testcancel();
}

int pthread_cancel(pthread_t handle) {
    static bool has_handler;
    struct thread *thread = THREAD(handle);
    struct cancellation *state = THREAD_LOCAL_OF(thread, __cancellation);
    if (!__thread_id(thread) || state->requested)
        return 0;
    if (thread == &__self) {
        state->requested = end_cancelled;
        cancel_if_asynchronous();
        return 0;
    }
    if (!has_handler)
        __libc_sigaction(CANCEL_SIGNAL, &(struct sigaction){.sa_handler = on_cancel_signal, .sa_flags = SA_RESTART},
                         NULL);
    has_handler = true;
    int pid = RAW_SYSCALL(getpid);
    /* One statement, so that the signal cannot disturb a later call that is no cancellation point. */
    if (AT_ONCE(state->requested = end_cancelled, NEEDS_INTERRUPTING(thread, state)) &&
        RAW_SYSCALL(tgkill, pid, thread->running_id, CANCEL_SIGNAL) != 0)
        return ESRCH;
    return 0;
}

static int change_setting(char *setting, int value, int *old_value) {
    if (value != 0 && value != 1)
        return EINVAL;
    if (old_value)
        *old_value = *setting;
    *setting = value;
    cancel_if_asynchronous();
    return 0;
}

int pthread_setcancelstate(int state, int *old_state) {
    return change_setting(&__cancellation.is_disabled, state, old_state);
}

int pthread_setcanceltype(int type, int *old_type) {
    return change_setting(&__cancellation.is_asynchronous, type, old_type);
}

void __cleanup_push(struct __cleanup *cleanup, void (*function)(void *), void *argument) {
    *cleanup = (struct __cleanup){function, argument, __self.cleanups};
    __self.cleanups = cleanup;
}

void __cleanup_pop(struct __cleanup *cleanup, int execute) {
    __self.cleanups = cleanup->__outer;
    if (execute)
        cleanup->__function(cleanup->__argument);
}
