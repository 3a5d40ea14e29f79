#include "thread/thread.h"

/* Zero if the function has been run, EBUSY while it runs, and else the caller is to run it. */
int __host_once_begin(pthread_once_t *once);
void __host_once_end(pthread_once_t *once, bool is_done);

static void let_another_run(void *once) {
    __host_once_end(once, false);
}

int pthread_once(pthread_once_t *once, void (*function)(void)) {
    int state;
    while ((state = __host_once_begin(once)) == EBUSY)
        RAW_SYSCALL(pthread_once, once);
    if (state == 0)
        return 0;
    pthread_cleanup_push(let_another_run, once);
    function();
    pthread_cleanup_pop(false);
    __host_once_end(once, true);
    return 0;
}
