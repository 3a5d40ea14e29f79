#include "thread/thread.h"

#define SPIN_FREE 1

int __host_spin_trylock(pthread_spinlock_t *lock);
void __host_spin_unlock(pthread_spinlock_t *lock);

int pthread_spin_init(pthread_spinlock_t *lock, int shared) {
    (void)shared;
    *lock = SPIN_FREE;
    return 0;
}

int pthread_spin_destroy(pthread_spinlock_t *lock) {
    (void)lock;
    return 0;
}

int pthread_spin_lock(pthread_spinlock_t *lock) {
    return __host_spin_trylock(lock) ? -RAW_SYSCALL(pthread_spin_lock, lock) : 0;
}

int pthread_spin_trylock(pthread_spinlock_t *lock) {
    return __host_spin_trylock(lock);
}

int pthread_spin_unlock(pthread_spinlock_t *lock) {
    __host_spin_unlock(lock);
    return 0;
}
