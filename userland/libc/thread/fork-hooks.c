#include "thread/thread.h"
#include <stdlib.h>

struct fork_handlers {
    void (*prepare)(void);
    void (*parent)(void);
    void (*child)(void);
    struct fork_handlers *earlier, *later;
};

extern struct __lock __malloc_lock __attribute__((weak));

static struct fork_handlers *first, *last;
/* Handlers that are added while a fork is under way take no part in it. */
static _Thread_local struct fork_handlers *last_prepared;

/* The null link that a walk from `first` ends at. */
#define END_OF_LIST (*(last ? &last->later : &first))

/* fork() refers to the hooks weakly, so whatever needs them has to mention them. */
void __use_fork_hooks(void) {
    static void *volatile mentioned;
    mentioned = __before_fork;
    mentioned = __after_fork;
}

int pthread_atfork(void (*prepare)(void), void (*parent)(void), void (*child)(void)) {
    struct fork_handlers *added = malloc(sizeof *added);
    if (!added)
        return ENOMEM;
    __use_fork_hooks();
    *added = (struct fork_handlers){prepare, parent, child};
    AT_ONCE(added->earlier = last, END_OF_LIST = added, last = added);
    return 0;
}

void __before_fork(void) {
    struct fork_handlers *newest = last;
    for (struct fork_handlers *each = newest; each; each = each->earlier)
        if (each->prepare)
            each->prepare();
    last_prepared = newest;
    if (&__malloc_lock)
        __lock(&__malloc_lock);
}

static void become_only_thread(void) {
    __self.id = __self.running_id = RAW_SYSCALL(set_tid_address, &__self.running_id);
    __self.joiner = NULL;
    __thread_count = 1;
    __release_other_threads();
}

void __after_fork(int is_child) {
    struct fork_handlers *newest = last_prepared;
    if (&__malloc_lock)
        __unlock(&__malloc_lock);
    if (is_child && __is_threaded)
        become_only_thread();
    for (struct fork_handlers *each = newest ? first : NULL; each; each = each == newest ? NULL : each->later) {
        void (*handler)(void) = is_child ? each->child : each->parent;
        if (handler)
            handler();
    }
}
