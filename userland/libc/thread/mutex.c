/* The commonest case, a plain mutex that nobody else wants, is dealt with here. The rest is kernel/threads/mutex.ts. */
#include "thread/thread.h"
#include <bits/mutex-states.h>

#define PROTOCOL_MASK (MUTEX_INHERITS_PRIORITY | MUTEX_PROTECTS_PRIORITY)

/* These two tell the race detector, and return the thread's id. */
int __host_mutex_acquired(pthread_mutex_t *mutex);
int __host_mutex_released(pthread_mutex_t *mutex);
int __host_mutex_trylock(pthread_mutex_t *mutex);
int __host_mutex_unlock(pthread_mutex_t *mutex);

/* It is of the default type, is not robust, and has no priority protocol. */
#define IS_PLAIN(data) (!((data)->__kind & ~MUTEX_SHARED))

// clang-format off
#define TAKE_IF_FREE(mutex, data)                                  \
    AT_ONCE_IF((data)->__lock == MUTEX_FREE,                       \
               (data)->__lock = MUTEX_HELD,                        \
               (data)->__nusers++,                                 \
               (data)->__owner = __host_mutex_acquired(mutex))

/* A mutex that a thread sleeps on is MUTEX_CONTENDED, and only the kernel can wake that thread. */
#define RELEASE_IF_UNCONTENDED(mutex, data)                        \
    AT_ONCE_IF((data)->__lock == MUTEX_HELD,                       \
               (data)->__lock = MUTEX_FREE,                        \
               (data)->__nusers--,                                 \
               (data)->__owner = 0,                                \
               __host_mutex_released(mutex))
// clang-format on

int pthread_mutex_init(pthread_mutex_t *mutex, const pthread_mutexattr_t *attr) {
    int kind = attr ? attr->__kind : 0;
    if (kind & MUTEX_ROBUST && kind & MUTEX_PROTECTS_PRIORITY)
        return ENOTSUP;
    *mutex = (pthread_mutex_t){{.__kind = kind}};
    if (kind & MUTEX_PROTECTS_PRIORITY)
        pthread_mutexattr_getprioceiling(attr, &mutex->__data.__ceiling);
    return 0;
}

int pthread_mutex_destroy(pthread_mutex_t *mutex) {
    if (!(mutex->__data.__kind & MUTEX_ROBUST) && mutex->__data.__nusers != 0)
        return EBUSY;
    mutex->__data.__kind = MUTEX_DESTROYED;
    return 0;
}

/* Only a real-time thread can be raised to a ceiling, and only from below. */
static bool can_reach_ceiling(const pthread_mutex_t *mutex) {
    struct sched_param param;
    RAW_SYSCALL(sched_getparam, 0, &param);
    return param.sched_priority > 0 && param.sched_priority <= mutex->__data.__ceiling;
}

int pthread_mutex_trylock(pthread_mutex_t *mutex) {
    if (mutex->__data.__kind & MUTEX_PROTECTS_PRIORITY && !can_reach_ceiling(mutex))
        return EINVAL;
    return __host_mutex_trylock(mutex);
}

int pthread_mutex_lock(pthread_mutex_t *mutex) {
    struct __pthread_mutex_s *data = &mutex->__data;
    if (IS_PLAIN(data) && TAKE_IF_FREE(mutex, data))
        return 0;
    int error = pthread_mutex_trylock(mutex);
    return error == EBUSY ? -RAW_SYSCALL(pthread_mutex_lock, mutex) : error;
}

int pthread_mutex_clocklock(pthread_mutex_t *mutex, clockid_t clock, const struct timespec *deadline) {
    int error = __is_wait_clock(clock) ? pthread_mutex_trylock(mutex) : EINVAL;
    return error == EBUSY ? -RAW_SYSCALL(pthread_mutex_timedlock, mutex, deadline, clock) : error;
}

int pthread_mutex_timedlock(pthread_mutex_t *mutex, const struct timespec *deadline) {
    return pthread_mutex_clocklock(mutex, CLOCK_REALTIME, deadline);
}

int pthread_mutex_unlock(pthread_mutex_t *mutex) {
    struct __pthread_mutex_s *data = &mutex->__data;
    if (IS_PLAIN(data) && RELEASE_IF_UNCONTENDED(mutex, data))
        return 0;
    /* One statement, so that no thread can go to sleep between the test and the unlocking. */
    return data->__lock == MUTEX_CONTENDED ? -RAW_SYSCALL(pthread_mutex_unlock, mutex) : __host_mutex_unlock(mutex);
}

int pthread_mutex_consistent(pthread_mutex_t *mutex) {
    if (mutex->__data.__consistency != MUTEX_INCONSISTENT)
        return EINVAL;
    mutex->__data.__consistency = 0;
    return 0;
}

int pthread_mutex_getprioceiling(const pthread_mutex_t *mutex, int *ceiling) {
    if (!(mutex->__data.__kind & MUTEX_PROTECTS_PRIORITY))
        return EINVAL;
    *ceiling = mutex->__data.__ceiling;
    return 0;
}

int pthread_mutex_setprioceiling(pthread_mutex_t *mutex, int ceiling, int *old_ceiling) {
    if (!(mutex->__data.__kind & MUTEX_PROTECTS_PRIORITY) || !__is_priority_of(SCHED_FIFO, ceiling))
        return EINVAL;
    if (old_ceiling)
        *old_ceiling = mutex->__data.__ceiling;
    mutex->__data.__ceiling = ceiling;
    return 0;
}

int pthread_mutexattr_init(pthread_mutexattr_t *attr) {
    *attr = (pthread_mutexattr_t){0};
    return 0;
}

int pthread_mutexattr_destroy(pthread_mutexattr_t *attr) {
    (void)attr;
    return 0;
}

/* Each attribute is a small number in some bits of the kind. */
static int get_part(const pthread_mutexattr_t *attr, int mask, int *value) {
    *value = (attr->__kind & mask) / (mask & -mask);
    return 0;
}

static int set_part(pthread_mutexattr_t *attr, int mask, int value, int largest) {
    if (value < 0 || value > largest)
        return EINVAL;
    attr->__kind = (attr->__kind & ~mask) | value * (mask & -mask);
    return 0;
}

int pthread_mutexattr_gettype(const pthread_mutexattr_t *attr, int *type) {
    return get_part(attr, MUTEX_TYPE_MASK, type);
}

int pthread_mutexattr_settype(pthread_mutexattr_t *attr, int type) {
    return set_part(attr, MUTEX_TYPE_MASK, type, PTHREAD_MUTEX_ADAPTIVE_NP);
}

int pthread_mutexattr_getpshared(const pthread_mutexattr_t *attr, int *shared) {
    return get_part(attr, MUTEX_SHARED, shared);
}

int pthread_mutexattr_setpshared(pthread_mutexattr_t *attr, int shared) {
    return set_part(attr, MUTEX_SHARED, shared, PTHREAD_PROCESS_SHARED);
}

int pthread_mutexattr_getrobust(const pthread_mutexattr_t *attr, int *robustness) {
    return get_part(attr, MUTEX_ROBUST, robustness);
}

int pthread_mutexattr_setrobust(pthread_mutexattr_t *attr, int robustness) {
    return set_part(attr, MUTEX_ROBUST, robustness, PTHREAD_MUTEX_ROBUST);
}

int pthread_mutexattr_getprotocol(const pthread_mutexattr_t *attr, int *protocol) {
    return get_part(attr, PROTOCOL_MASK, protocol);
}

int pthread_mutexattr_setprotocol(pthread_mutexattr_t *attr, int protocol) {
    return set_part(attr, PROTOCOL_MASK, protocol, PTHREAD_PRIO_PROTECT);
}

int pthread_mutexattr_getprioceiling(const pthread_mutexattr_t *attr, int *ceiling) {
    *ceiling = attr->__ceiling ? attr->__ceiling : 1;
    return 0;
}

int pthread_mutexattr_setprioceiling(pthread_mutexattr_t *attr, int ceiling) {
    if (!__is_priority_of(SCHED_FIFO, ceiling))
        return EINVAL;
    attr->__ceiling = ceiling;
    return 0;
}

ALIAS(pthread_mutex_consistent_np, pthread_mutex_consistent);
ALIAS(pthread_mutexattr_getrobust_np, pthread_mutexattr_getrobust);
ALIAS(pthread_mutexattr_setrobust_np, pthread_mutexattr_setrobust);
