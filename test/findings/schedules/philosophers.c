#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

static pthread_mutex_t forks[5];

static void *dine(void *seat) {
    pthread_mutex_t *left = &forks[(long)seat], *right = &forks[((long)seat + 1) % 5];
    pthread_mutex_lock(left);
    pthread_mutex_lock(right);
    pthread_mutex_unlock(right);
    pthread_mutex_unlock(left);
    return NULL;
}

int main(void) {
    pthread_t threads[5];
    for (long i = 0; i < 5; i++)
        pthread_create(&threads[i], NULL, dine, (void *)i);
    for (int i = 0; i < 5; i++)
        pthread_join(threads[i], NULL);
    puts("fed");
    return 0;
}
