#include "thread/thread.h"

int __host_rwlock_trylock(pthread_rwlock_t *lock, bool for_writing);
void __host_rwlock_unlock(pthread_rwlock_t *lock);

int pthread_rwlock_init(pthread_rwlock_t *lock, const pthread_rwlockattr_t *attr) {
    *lock = (pthread_rwlock_t){{attr ? attr->__data.__flags : 0, attr ? attr->__data.__shared : 0}};
    return 0;
}

int pthread_rwlock_destroy(pthread_rwlock_t *lock) {
    (void)lock;
    return 0;
}

int pthread_rwlock_tryrdlock(pthread_rwlock_t *lock) {
    return __host_rwlock_trylock(lock, false);
}

int pthread_rwlock_trywrlock(pthread_rwlock_t *lock) {
    return __host_rwlock_trylock(lock, true);
}

int pthread_rwlock_rdlock(pthread_rwlock_t *lock) {
    return __host_rwlock_trylock(lock, false) ? -RAW_SYSCALL(pthread_rwlock_rdlock, lock) : 0;
}

int pthread_rwlock_wrlock(pthread_rwlock_t *lock) {
    return __host_rwlock_trylock(lock, true) ? -RAW_SYSCALL(pthread_rwlock_wrlock, lock) : 0;
}

int pthread_rwlock_clockrdlock(pthread_rwlock_t *lock, clockid_t clock, const struct timespec *deadline) {
    if (!__is_wait_clock(clock) || !__is_valid_time(deadline))
        return EINVAL;
    return __host_rwlock_trylock(lock, false) ? -RAW_SYSCALL(pthread_rwlock_timedrdlock, lock, deadline, clock) : 0;
}

int pthread_rwlock_clockwrlock(pthread_rwlock_t *lock, clockid_t clock, const struct timespec *deadline) {
    if (!__is_wait_clock(clock) || !__is_valid_time(deadline))
        return EINVAL;
    return __host_rwlock_trylock(lock, true) ? -RAW_SYSCALL(pthread_rwlock_timedwrlock, lock, deadline, clock) : 0;
}

int pthread_rwlock_timedrdlock(pthread_rwlock_t *lock, const struct timespec *deadline) {
    return pthread_rwlock_clockrdlock(lock, CLOCK_REALTIME, deadline);
}

int pthread_rwlock_timedwrlock(pthread_rwlock_t *lock, const struct timespec *deadline) {
    return pthread_rwlock_clockwrlock(lock, CLOCK_REALTIME, deadline);
}

int pthread_rwlock_unlock(pthread_rwlock_t *lock) {
    return AT_ONCE_IF(!lock->__data.__has_waiters, __host_rwlock_unlock(lock))
               ? 0
               : -RAW_SYSCALL(pthread_rwlock_unlock, lock);
}

int pthread_rwlockattr_init(pthread_rwlockattr_t *attr) {
    attr->__align = 0;
    return 0;
}

int pthread_rwlockattr_destroy(pthread_rwlockattr_t *attr) {
    (void)attr;
    return 0;
}

int pthread_rwlockattr_getpshared(const pthread_rwlockattr_t *attr, int *shared) {
    *shared = attr->__data.__shared;
    return 0;
}

int pthread_rwlockattr_setpshared(pthread_rwlockattr_t *attr, int shared) {
    if (!__is_sharing_value(shared))
        return EINVAL;
    attr->__data.__shared = shared;
    return 0;
}

int pthread_rwlockattr_getkind_np(const pthread_rwlockattr_t *attr, int *kind) {
    *kind = attr->__data.__flags;
    return 0;
}

int pthread_rwlockattr_setkind_np(pthread_rwlockattr_t *attr, int kind) {
    if (kind < PTHREAD_RWLOCK_PREFER_READER_NP || kind > PTHREAD_RWLOCK_PREFER_WRITER_NONRECURSIVE_NP)
        return EINVAL;
    attr->__data.__flags = kind;
    return 0;
}
