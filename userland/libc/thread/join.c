#include "thread/thread.h"

#define BECOME_JOINER(thread) AT_ONCE_IF(!(thread)->joiner, (thread)->joiner = &__self)
#define DETACH_UNLESS_JOINED(thread) AT_ONCE_IF(!(thread)->joiner, (thread)->is_detached = true)

static void stop_joining(void *thread) {
    THREAD(thread)->joiner = NULL;
}

int pthread_clockjoin_np(pthread_t handle, void **result, clockid_t clock, const struct timespec *deadline) {
    struct thread *thread = THREAD(handle);
    if (!__is_wait_clock(clock))
        return EINVAL;
    if (!thread || (thread->is_released && !thread->is_detached))
        return ESRCH;
    if (thread->is_detached)
        return EINVAL;
    if (thread == &__self || (__self.joiner == thread && !thread->is_exiting && !__cancellation.requested))
        return EDEADLK;
    if (!BECOME_JOINER(thread))
        return EINVAL;
    int error, id = thread->running_id;
    pthread_cleanup_push(stop_joining, thread);
    /* It is a cancellation point only if there is a need to wait. */
    error = id ? -CANCELLABLE_RAW_SYSCALL(pthread_join, &thread->running_id, id, deadline, clock)
               : -RAW_SYSCALL(pthread_join, &thread->running_id, thread->id, NULL, clock);
    pthread_cleanup_pop(error != 0);
    if (error)
        return error;
    if (result)
        *result = thread->result;
    __release_thread(thread);
    return 0;
}

int pthread_join(pthread_t thread, void **result) {
    return pthread_clockjoin_np(thread, result, CLOCK_REALTIME, NULL);
}

int pthread_timedjoin_np(pthread_t thread, void **result, const struct timespec *deadline) {
    return pthread_clockjoin_np(thread, result, CLOCK_REALTIME, deadline);
}

int pthread_tryjoin_np(pthread_t thread, void **result) {
    return __thread_id(THREAD(thread)) ? EBUSY : pthread_join(thread, result);
}

int pthread_detach(pthread_t handle) {
    struct thread *thread = THREAD(handle);
    if (thread->is_detached)
        return EINVAL;
    if (thread->is_released)
        return ESRCH;
    /* One statement, as in pthread_exit, so that only the later of the two releases the thread. */
    if (DETACH_UNLESS_JOINED(thread) && thread->is_exiting)
        __release_thread(thread);
    return 0;
}
