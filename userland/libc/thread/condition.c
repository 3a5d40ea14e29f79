#include "thread/thread.h"

/* Returns whether the thread was waiting at a condition. */
int __host_cond_leave(void);

int pthread_cond_init(pthread_cond_t *cond, const pthread_condattr_t *attr) {
    *cond = (pthread_cond_t){{.__shared = attr ? attr->__shared : 0, .__clock = attr ? attr->__clock : 0}};
    return 0;
}

int pthread_cond_destroy(pthread_cond_t *cond) {
    return cond->__data.__waiters ? -RAW_SYSCALL(pthread_cond_destroy, cond) : 0;
}

int pthread_cond_signal(pthread_cond_t *cond) {
    return cond->__data.__waiters ? -RAW_SYSCALL(pthread_cond_signal, cond) : 0;
}

int pthread_cond_broadcast(pthread_cond_t *cond) {
    return cond->__data.__waiters ? -RAW_SYSCALL(pthread_cond_broadcast, cond) : 0;
}

/* The thread has counted as a user of the mutex all along. */
static int lock_again(pthread_mutex_t *mutex) {
    int error = pthread_mutex_lock(mutex);
    mutex->__data.__nusers--;
    return error;
}

static void leave_when_cancelled(void *mutex) {
    if (__host_cond_leave())
        lock_again(mutex);
}

int pthread_cond_clockwait(pthread_cond_t *cond, pthread_mutex_t *mutex, clockid_t clock,
                           const struct timespec *deadline) {
    if (!__is_wait_clock(clock) || (deadline && !__is_valid_time(deadline)))
        return EINVAL;
    TOUCH(cond);
    TOUCH(mutex);
    int error;
    pthread_cleanup_push(leave_when_cancelled, mutex);
    error = deadline ? -CANCELLABLE_RAW_SYSCALL(pthread_cond_timedwait, cond, mutex, deadline, clock)
                     : -CANCELLABLE_RAW_SYSCALL(pthread_cond_wait, cond, mutex);
    pthread_cleanup_pop(false);
    if (error && error != ETIMEDOUT)
        return error;
    int lock_error = lock_again(mutex);
    return lock_error ? lock_error : error;
}

int pthread_cond_wait(pthread_cond_t *cond, pthread_mutex_t *mutex) {
    return pthread_cond_clockwait(cond, mutex, CLOCK_REALTIME, NULL);
}

int pthread_cond_timedwait(pthread_cond_t *cond, pthread_mutex_t *mutex, const struct timespec *deadline) {
    return pthread_cond_clockwait(cond, mutex, cond->__data.__clock, deadline);
}

int pthread_condattr_init(pthread_condattr_t *attr) {
    *attr = (pthread_condattr_t){0};
    return 0;
}

int pthread_condattr_destroy(pthread_condattr_t *attr) {
    (void)attr;
    return 0;
}

int pthread_condattr_getpshared(const pthread_condattr_t *attr, int *shared) {
    *shared = attr->__shared;
    return 0;
}

int pthread_condattr_setpshared(pthread_condattr_t *attr, int shared) {
    if (!__is_sharing_value(shared))
        return EINVAL;
    attr->__shared = shared;
    return 0;
}

int pthread_condattr_getclock(const pthread_condattr_t *attr, clockid_t *clock) {
    *clock = attr->__clock;
    return 0;
}

int pthread_condattr_setclock(pthread_condattr_t *attr, clockid_t clock) {
    if (!__is_wait_clock(clock))
        return EINVAL;
    attr->__clock = clock;
    return 0;
}
