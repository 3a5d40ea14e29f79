#include "thread/thread.h"
#include <limits.h>

int pthread_barrier_init(pthread_barrier_t *barrier, const pthread_barrierattr_t *attr, unsigned int count) {
    if (count == 0 || count >= INT_MAX)
        return EINVAL;
    *barrier = (pthread_barrier_t){{.__shared = attr ? attr->__shared : 0, .__count = count}};
    return 0;
}

int pthread_barrier_destroy(pthread_barrier_t *barrier) {
    (void)barrier;
    return 0;
}

int pthread_barrier_wait(pthread_barrier_t *barrier) {
    TOUCH(barrier);
    return RAW_SYSCALL(pthread_barrier_wait, barrier) == 1 ? PTHREAD_BARRIER_SERIAL_THREAD : 0;
}

int pthread_barrierattr_init(pthread_barrierattr_t *attr) {
    return pthread_barrierattr_setpshared(attr, PTHREAD_PROCESS_PRIVATE);
}

int pthread_barrierattr_destroy(pthread_barrierattr_t *attr) {
    (void)attr;
    return 0;
}

int pthread_barrierattr_getpshared(const pthread_barrierattr_t *attr, int *shared) {
    *shared = attr->__shared;
    return 0;
}

int pthread_barrierattr_setpshared(pthread_barrierattr_t *attr, int shared) {
    if (!__is_sharing_value(shared))
        return EINVAL;
    attr->__shared = shared;
    return 0;
}
