#include "thread/thread.h"
#include <limits.h>
#include <semaphore.h>

int __host_sem_trywait(sem_t *sem);
int __host_sem_post(sem_t *sem);

static int result_of(int error) {
    return error ? __fail(error) : 0;
}

int sem_init(sem_t *sem, int shared, unsigned int value) {
    if (value > SEM_VALUE_MAX)
        return __fail(EINVAL);
    *sem = (sem_t){{.__value = value, .__shared = shared != 0}};
    return 0;
}

int sem_destroy(sem_t *sem) {
    (void)sem;
    return 0;
}

int sem_trywait(sem_t *sem) {
    return result_of(__host_sem_trywait(sem));
}

int sem_wait(sem_t *sem) {
    pthread_testcancel();
    return __host_sem_trywait(sem) ? CANCELLABLE_SYSCALL(sem_wait, sem) : 0;
}

int sem_clockwait(sem_t *sem, clockid_t clock, const struct timespec *deadline) {
    if (!__is_wait_clock(clock) || !__is_valid_time(deadline))
        return __fail(EINVAL);
    pthread_testcancel();
    return __host_sem_trywait(sem) ? CANCELLABLE_SYSCALL(sem_timedwait, sem, deadline, clock) : 0;
}

int sem_timedwait(sem_t *sem, const struct timespec *deadline) {
    return sem_clockwait(sem, CLOCK_REALTIME, deadline);
}

int sem_post(sem_t *sem) {
    return result_of(sem->__data.__has_waiters ? -RAW_SYSCALL(sem_post, sem) : __host_sem_post(sem));
}

int sem_getvalue(sem_t *sem, int *value) {
    *value = sem->__data.__value;
    return 0;
}
