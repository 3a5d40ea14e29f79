#include "report.h"
#include <sys/mman.h>
#include <sys/wait.h>

static pthread_mutex_t *mutex;

static void make(int type, int robustness, int protocol) {
    pthread_mutexattr_t attr;
    pthread_mutexattr_init(&attr);
    pthread_mutexattr_settype(&attr, type);
    pthread_mutexattr_setrobust(&attr, robustness);
    pthread_mutexattr_setprotocol(&attr, protocol);
    pthread_mutexattr_setpshared(&attr, PTHREAD_PROCESS_SHARED);
    printf("type %d, robustness %d, protocol %d\n", type, robustness, protocol);
    pthread_mutex_init(mutex, &attr);
}

static void *meddle(void *unused) {
    SHOW(pthread_mutex_trylock(mutex));
    SHOW(pthread_mutex_clocklock(mutex, CLOCK_MONOTONIC, soon(CLOCK_MONOTONIC)));
    SHOW(pthread_mutex_timedlock(mutex, &(struct timespec){0, -1}));
    SHOW(pthread_mutex_unlock(mutex));
    return NULL;
}

static void *lock_and_end(void *unused) {
    pthread_mutex_lock(mutex);
    SETTLE();
    SETTLE();
    return NULL;
}

static void robust(void) {
    make(PTHREAD_MUTEX_NORMAL, PTHREAD_MUTEX_ROBUST, PTHREAD_PRIO_NONE);
    pthread_t thread = start(lock_and_end, NULL);
    SETTLE();
    SHOW(pthread_mutex_unlock(mutex));
    SHOW(pthread_mutex_lock(mutex));
    SHOW(pthread_mutex_consistent(mutex));
    SHOW(pthread_mutex_consistent(mutex));
    SHOW(pthread_mutex_unlock(mutex));
    finish(thread);
    if (fork() == 0)
        _exit(pthread_mutex_lock(mutex));
    wait(NULL);
    SHOW(pthread_mutex_trylock(mutex));
    SHOW(pthread_mutex_unlock(mutex));
    SHOW(pthread_mutex_lock(mutex));
}

static void between_processes(int *counter) {
    make(PTHREAD_MUTEX_NORMAL, PTHREAD_MUTEX_STALLED, PTHREAD_PRIO_NONE);
    pid_t child = fork();
    for (int i = 0; i < 20000; i++) {
        pthread_mutex_lock(mutex);
        ++*counter;
        pthread_mutex_unlock(mutex);
    }
    if (child == 0)
        _exit(0);
    wait(NULL);
    printf("counted %d\n", *counter);
}

int main(void) {
    mutex = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    for (int type = 0; type < 3; type++) {
        make(type, PTHREAD_MUTEX_STALLED, PTHREAD_PRIO_NONE);
        SHOW(pthread_mutex_lock(mutex));
        SHOW(pthread_mutex_timedlock(mutex, soon(CLOCK_REALTIME)));
        SHOW(pthread_mutex_destroy(mutex));
        finish(start(meddle, NULL));
        while (type != PTHREAD_MUTEX_NORMAL && pthread_mutex_unlock(mutex) == 0)
            puts("unlocked");
        SHOW(pthread_mutex_destroy(mutex));
        SHOW(pthread_mutex_lock(mutex));
    }
    make(PTHREAD_MUTEX_NORMAL, PTHREAD_MUTEX_STALLED, PTHREAD_PRIO_INHERIT);
    SHOW(pthread_mutex_unlock(mutex));
    make(PTHREAD_MUTEX_NORMAL, PTHREAD_MUTEX_STALLED, PTHREAD_PRIO_PROTECT);
    SHOW(pthread_mutex_lock(mutex));
    robust();
    between_processes((int *)(mutex + 1));
}
