#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static char message[40];

static void *work(void *unused) {
#ifdef FIXED
    pthread_mutex_lock(&lock);
#endif
    sprintf(message, "%d", 12); // expect: data-race
#ifdef FIXED
    pthread_mutex_unlock(&lock);
#endif
    free(calloc(1, 100));
    return NULL;
}

int main(void) {
    pthread_t threads[2];
    for (int i = 0; i < 2; i++)
        pthread_create(&threads[i], NULL, work, NULL);
    for (int i = 0; i < 2; i++)
        pthread_join(threads[i], NULL);
    return 0;
}
