#include <pthread.h>
#include <stdio.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static char message[40] = "a";

static void *work(void *is_writer) {
#ifdef FIXED
    pthread_mutex_lock(&lock);
#endif
    if (is_writer)
        message[0] = 'b'; // expect: data-race
    else
        printf("%s\n", message); // expect: data-race
#ifdef FIXED
    pthread_mutex_unlock(&lock);
#endif
    return NULL;
}

int main(void) {
    pthread_t threads[2];
    puts("start");
    for (int i = 0; i < 2; i++)
        pthread_create(&threads[i], NULL, work, i ? message : NULL);
    for (int i = 0; i < 2; i++)
        pthread_join(threads[i], NULL);
    return 0;
}
