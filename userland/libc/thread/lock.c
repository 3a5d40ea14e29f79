#include "thread/thread.h"

int __host_library_trylock(struct __lock *lock);

int __is_threaded;

void __lock(struct __lock *lock) {
    if (__is_threaded && (lock->depth != 0 || (lock->depth = 1, lock->owner = __host_thread_id(), false)))
        RAW_SYSCALL(library_lock, lock, false);
}

void __unlock(struct __lock *lock) {
    if (lock->depth = lock->owner = 0, lock->has_waiters)
        RAW_SYSCALL(library_unlock, lock);
}

int __trylock_recursive(struct __recursive_lock *recursive) {
    struct __lock *lock = &recursive->lock;
    return !__is_threaded     ? (lock->depth++, 0)
           : lock->depth == 0 ? (lock->depth = 1, lock->owner = __host_thread_id(), 0)
                              : __host_library_trylock(lock);
}

void __lock_recursive(struct __recursive_lock *recursive) {
    if (__trylock_recursive(recursive) != 0)
        RAW_SYSCALL(library_lock, recursive, true);
}

void __unlock_recursive(struct __recursive_lock *recursive) {
    if (recursive->lock.depth > 1)
        recursive->lock.depth--;
    else
        __unlock(&recursive->lock);
}
