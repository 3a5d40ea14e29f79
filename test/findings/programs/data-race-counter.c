#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>

#ifdef FIXED
static atomic_int counter;
#else
static int counter;
#endif

static void *work(void *unused) {
    counter++; // expect: data-race
    printf("counted\n");
    return NULL;
}

int main(void) {
    pthread_t threads[2];
    for (int i = 0; i < 2; i++)
        pthread_create(&threads[i], NULL, work, NULL);
    for (int i = 0; i < 2; i++)
        pthread_join(threads[i], NULL);
    printf("%d\n", counter);
    return 0;
}
