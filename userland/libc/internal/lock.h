/* Locks for the library's own state. Zero is unlocked. A lock whose owner is no longer a thread of the process, because
 * it was cancelled or because this is the child of a fork, goes to the next thread that asks. */
#pragma once

struct __lock {
    int depth;
    /* Zero stands for the first thread, before there were others. */
    int owner;
    int has_waiters;
};

struct __recursive_lock {
    struct __lock lock;
};

/* Set when the second thread is made. Until then `__lock` and `__unlock` do nothing. */
extern int __is_threaded;

void __lock(struct __lock *lock);
void __unlock(struct __lock *lock);

void __lock_recursive(struct __recursive_lock *lock);
/* Returns zero if it took the lock. */
int __trylock_recursive(struct __recursive_lock *lock);
void __unlock_recursive(struct __recursive_lock *lock);

/* fork() calls these if they are linked. They run the pthread_atfork handlers, and hold `__malloc_lock` meanwhile. */
void __before_fork(void);
void __after_fork(int is_child);
