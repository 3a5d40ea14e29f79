#include "thread/thread.h"
#include <threads.h>

#define MUTEX(mutex) ((pthread_mutex_t *)(mutex))
#define COND(cond) ((pthread_cond_t *)(cond))

static int status_of(int error) {
    switch (error) {
    case 0:
        return thrd_success;
    case EBUSY:
        return thrd_busy;
    case ENOMEM:
        return thrd_nomem;
    case ETIMEDOUT:
        return thrd_timedout;
    default:
        return thrd_error;
    }
}

/* An int comes back in the low half of the pointer, which is all that thrd_join reads. */
int thrd_create(thrd_t *thread, thrd_start_t start, void *argument) {
    return status_of(pthread_create(thread, NULL, (void *(*)(void *))start, argument));
}

int thrd_equal(thrd_t first, thrd_t second) {
    return first == second;
}

thrd_t thrd_current(void) {
    return pthread_self();
}

int thrd_sleep(const struct timespec *duration, struct timespec *remaining) {
    int error = clock_nanosleep(CLOCK_REALTIME, 0, duration, remaining);
    return error == 0 ? 0 : error == EINTR ? -1 : -2;
}

void thrd_exit(int result) {
    pthread_exit((void *)(long)result);
}

int thrd_detach(thrd_t thread) {
    return status_of(pthread_detach(thread));
}

int thrd_join(thrd_t thread, int *result) {
    void *returned;
    int error = pthread_join(thread, &returned);
    if (result && !error)
        *result = (int)(long)returned;
    return status_of(error);
}

void thrd_yield(void) {
    sched_yield();
}

void call_once(once_flag *flag, void (*function)(void)) {
    pthread_once(&flag->__data, function);
}

int mtx_init(mtx_t *mutex, int type) {
    pthread_mutexattr_t attr = {type & mtx_recursive ? PTHREAD_MUTEX_RECURSIVE : PTHREAD_MUTEX_NORMAL};
    return status_of(pthread_mutex_init(MUTEX(mutex), &attr));
}

int mtx_lock(mtx_t *mutex) {
    return status_of(pthread_mutex_lock(MUTEX(mutex)));
}

int mtx_timedlock(mtx_t *mutex, const struct timespec *deadline) {
    return status_of(pthread_mutex_timedlock(MUTEX(mutex), deadline));
}

int mtx_trylock(mtx_t *mutex) {
    return status_of(pthread_mutex_trylock(MUTEX(mutex)));
}

int mtx_unlock(mtx_t *mutex) {
    return status_of(pthread_mutex_unlock(MUTEX(mutex)));
}

void mtx_destroy(mtx_t *mutex) {
    pthread_mutex_destroy(MUTEX(mutex));
}

int cnd_init(cnd_t *cond) {
    return status_of(pthread_cond_init(COND(cond), NULL));
}

int cnd_signal(cnd_t *cond) {
    return status_of(pthread_cond_signal(COND(cond)));
}

int cnd_broadcast(cnd_t *cond) {
    return status_of(pthread_cond_broadcast(COND(cond)));
}

int cnd_wait(cnd_t *cond, mtx_t *mutex) {
    return status_of(pthread_cond_wait(COND(cond), MUTEX(mutex)));
}

int cnd_timedwait(cnd_t *cond, mtx_t *mutex, const struct timespec *deadline) {
    return status_of(pthread_cond_timedwait(COND(cond), MUTEX(mutex), deadline));
}

void cnd_destroy(cnd_t *cond) {
    pthread_cond_destroy(COND(cond));
}

int tss_create(tss_t *key, tss_dtor_t destructor) {
    return status_of(pthread_key_create(key, destructor));
}

void *tss_get(tss_t key) {
    return pthread_getspecific(key);
}

int tss_set(tss_t key, void *value) {
    return status_of(pthread_setspecific(key, value));
}

void tss_delete(tss_t key) {
    pthread_key_delete(key);
}
