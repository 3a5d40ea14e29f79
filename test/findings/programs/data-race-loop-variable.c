#include <pthread.h>
#include <stdio.h>

static void *work(void *number) {
    printf("%d\n", *(int *)number); // expect: data-race
    return NULL;
}

int main(void) {
    pthread_t threads[2];
    int numbers[2] = {0, 1};
    for (int i = 0; i < 2; i++) // expect: data-race
#ifdef FIXED
        pthread_create(&threads[i], NULL, work, &numbers[i]);
#else
        pthread_create(&threads[i], NULL, work, &i);
#endif
    pthread_join(threads[0], NULL);
    pthread_join(threads[1], NULL);
    return 0;
}
