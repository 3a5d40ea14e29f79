#include "thread/thread.h"

int __host_library_trylock(struct __lock *lock);

int __is_threaded;

#define TAKE_IF_FREE(lock) AT_ONCE_IF((lock)->depth == 0, (lock)->depth = 1, (lock)->owner = __host_thread_id())
/* Tells whether a thread sleeps on the lock. */
#define RELEASE(lock) AT_ONCE((lock)->depth = 0, (lock)->owner = 0, (lock)->has_waiters)

void __lock(struct __lock *lock) {
    if (__is_threaded && !TAKE_IF_FREE(lock))
        RAW_SYSCALL(library_lock, lock, false);
}

void __unlock(struct __lock *lock) {
    if (RELEASE(lock))
        RAW_SYSCALL(library_unlock, lock);
}

int __trylock_recursive(struct __recursive_lock *recursive) {
    struct __lock *lock = &recursive->lock;
    return AT_ONCE_IF(!__is_threaded, lock->depth++) || TAKE_IF_FREE(lock) ? 0 : __host_library_trylock(lock);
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
