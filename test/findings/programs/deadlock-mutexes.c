#include <pthread.h>
#include <unistd.h>

static pthread_mutex_t first = PTHREAD_MUTEX_INITIALIZER, second = PTHREAD_MUTEX_INITIALIZER;

static void take_both(pthread_mutex_t *a, pthread_mutex_t *b) {
    pthread_mutex_lock(a);
    usleep(1000);
    pthread_mutex_lock(b); // expect: deadlock
    pthread_mutex_unlock(b);
    pthread_mutex_unlock(a);
}

static void *other(void *unused) {
#ifdef FIXED
    take_both(&first, &second);
#else
    take_both(&second, &first);
#endif
    return NULL;
}

int main(void) {
    pthread_t thread;
    pthread_create(&thread, NULL, other, NULL);
    take_both(&first, &second);
    pthread_join(thread, NULL);
    return 0;
}
