// Threads share all of their memory, so even `counter++` needs a mutex: it is a load, an addition and a store.
//
// Watch Processes: one process with three threads. Watch Trace: futex() is called only when the mutex is contended.
// Then remove the lock and the unlock, and run it again: increments get lost.
#include <pthread.h>
#include <stdio.h>

enum { THREADS = 2, INCREMENTS = 200000 };

static long counter;
static pthread_mutex_t counter_mutex = PTHREAD_MUTEX_INITIALIZER;

static void *count(void *unused) {
    for (int i = 0; i < INCREMENTS; i++) {
        pthread_mutex_lock(&counter_mutex);
        counter++;
        pthread_mutex_unlock(&counter_mutex);
    }
    return unused;
}

int main(void) {
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++)
        pthread_create(&threads[i], NULL, count, NULL);
    for (int i = 0; i < THREADS; i++)
        pthread_join(threads[i], NULL);
    printf("counted %ld of %d\n", counter, THREADS * INCREMENTS);
    return 0;
}
