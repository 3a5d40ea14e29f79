#include "report.h"

static pthread_mutex_t mutex = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP;
static pthread_cond_t cond = PTHREAD_COND_INITIALIZER;
static pthread_rwlock_t rwlock;
static pthread_barrier_t barrier;
static pthread_spinlock_t spin;
static pthread_once_t once = PTHREAD_ONCE_INIT;
static int woken, serials, arrivals, initialised;

static void ignore(int sig) {
}

static void *sleep_at_condition(void *unused) {
    pthread_mutex_lock(&mutex);
    pthread_cond_wait(&cond, &mutex);
    woken++;
    pthread_mutex_unlock(&mutex);
    return NULL;
}

static void conditions(void) {
    SHOW(pthread_cond_wait(&cond, &mutex));
    pthread_mutex_lock(&mutex);
    pthread_cond_signal(&cond);
    SHOW(pthread_cond_timedwait(&cond, &mutex, soon(CLOCK_REALTIME)));
    SHOW(pthread_cond_timedwait(&cond, &mutex, &(struct timespec){-1, 0}));
    SHOW(pthread_cond_timedwait(&cond, &mutex, &(struct timespec){0, 1000000000}));
    SHOW(pthread_cond_clockwait(&cond, &mutex, CLOCK_MONOTONIC, soon(CLOCK_MONOTONIC)));
    SHOW(pthread_mutex_unlock(&mutex));
    pthread_t threads[3];
    for (int i = 0; i < 3; i++)
        threads[i] = start(sleep_at_condition, NULL);
    SETTLE();
    SHOW(pthread_mutex_destroy(&mutex));
    sigaction(SIGUSR1, &(struct sigaction){.sa_handler = ignore}, NULL);
    pthread_kill(threads[0], SIGUSR1);
    pthread_cond_signal(&cond);
    SETTLE();
    pthread_mutex_lock(&mutex);
    printf("woken by a signal: %d\n", woken);
    pthread_cond_broadcast(&cond);
    SHOW(pthread_cond_destroy(&cond));
    memset(&cond, -1, sizeof cond);
    pthread_mutex_unlock(&mutex);
    for (int i = 0; i < 3; i++)
        finish(threads[i]);
    printf("and after a broadcast: %d\n", woken);
}

static void *take_turn(void *role) {
    *(char *)role == 'w' ? pthread_rwlock_wrlock(&rwlock) : pthread_rwlock_rdlock(&rwlock);
    puts(role);
    pthread_rwlock_unlock(&rwlock);
    return NULL;
}

static void rwlocks(int kind) {
    pthread_rwlockattr_t attr;
    pthread_rwlockattr_init(&attr);
    pthread_rwlockattr_setkind_np(&attr, kind);
    pthread_rwlock_init(&rwlock, &attr);
    pthread_rwlock_rdlock(&rwlock);
    SHOW(pthread_rwlock_timedwrlock(&rwlock, soon(CLOCK_REALTIME)));
    pthread_t writer = start(take_turn, "writer");
    SETTLE();
    int error = pthread_rwlock_tryrdlock(&rwlock);
    show("reading while a writer waits", error);
    if (!error)
        pthread_rwlock_unlock(&rwlock);
    pthread_rwlock_unlock(&rwlock);
    finish(writer);

    pthread_rwlock_wrlock(&rwlock);
    SHOW(pthread_rwlock_rdlock(&rwlock));
    SHOW(pthread_rwlock_trywrlock(&rwlock));
    writer = start(take_turn, "writer");
    SETTLE();
    pthread_t reader = start(take_turn, "reader");
    SETTLE();
    pthread_rwlock_unlock(&rwlock);
    finish(writer);
    finish(reader);
}

static void initialise(void) {
    usleep(1000);
    initialised++;
}

static void *go_in_rounds(void *unused) {
    pthread_once(&once, initialise);
    for (int round = 1; round <= 50 && initialised == 1; round++) {
        pthread_spin_lock(&spin);
        arrivals++;
        pthread_spin_unlock(&spin);
        if (pthread_barrier_wait(&barrier) == PTHREAD_BARRIER_SERIAL_THREAD)
            serials += arrivals == 4 * round;
        pthread_barrier_wait(&barrier);
    }
    return NULL;
}

int main(void) {
    conditions();
    rwlocks(PTHREAD_RWLOCK_PREFER_READER_NP);
    rwlocks(PTHREAD_RWLOCK_PREFER_WRITER_NONRECURSIVE_NP);
    SHOW(pthread_spin_trylock(&spin));
    pthread_spin_init(&spin, PTHREAD_PROCESS_PRIVATE);
    SHOW(pthread_barrier_init(&barrier, NULL, 0));
    pthread_barrier_init(&barrier, NULL, 4);
    pthread_t threads[4];
    for (int i = 0; i < 4; i++)
        threads[i] = start(go_in_rounds, NULL);
    for (int i = 0; i < 4; i++)
        finish(threads[i]);
    printf("rounds in step: %d\n", serials);
}
