#include "internal/lock.h"
#include "internal/syscall.h"
#include <bits/sync-calls.h>

int __is_threaded;

void __lock(struct __lock *lock) {
    if (!__is_threaded)
        return;
    int self = RAW_SYSCALL(gettid);
    /* No thread is preempted within a statement, so the test and the taking are one step. */
    if (lock->depth != 0 || (lock->depth = 1, lock->owner = self, 0))
        RAW_SYSCALL(library_lock, lock, 0);
}

void __unlock(struct __lock *lock) {
    if (lock->depth = lock->owner = 0, lock->has_waiters)
        RAW_SYSCALL(library_unlock, lock);
}

int __trylock_recursive(struct __recursive_lock *recursive) {
    struct __lock *lock = &recursive->lock;
    int self = __is_threaded ? RAW_SYSCALL(gettid) : 0;
    if (!self || lock->depth == 0 || lock->owner == self ? (lock->depth++, lock->owner = self, 1) : 0)
        return 0;
    return -RAW_SYSCALL(library_lock, lock, 1, 1);
}

void __lock_recursive(struct __recursive_lock *recursive) {
    if (__trylock_recursive(recursive) != 0)
        RAW_SYSCALL(library_lock, recursive, 1);
}

void __unlock_recursive(struct __recursive_lock *recursive) {
    if (recursive->lock.depth > 1)
        recursive->lock.depth--;
    else
        __unlock(&recursive->lock);
}
