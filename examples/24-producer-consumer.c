// A condition variable lets a thread sleep until another has changed something. Here: a tray with two places.
//
// Set a breakpoint in take(). Watch Processes and Call Stack: the producer waits whenever the tray is full.
// The waits stand in `while`, not `if`, since the tray may have changed again by the time that a thread wakes.
#include <pthread.h>
#include <stdio.h>

enum { PLACES = 2, ITEMS = 6 };

static int tray[PLACES];
static int put_so_far, taken_so_far;
static pthread_mutex_t tray_mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t has_room = PTHREAD_COND_INITIALIZER;
static pthread_cond_t has_item = PTHREAD_COND_INITIALIZER;

static void put(int item) {
    pthread_mutex_lock(&tray_mutex);
    while (put_so_far - taken_so_far == PLACES)
        pthread_cond_wait(&has_room, &tray_mutex);
    tray[put_so_far++ % PLACES] = item;
    pthread_cond_signal(&has_item);
    pthread_mutex_unlock(&tray_mutex);
}

static int take(void) {
    pthread_mutex_lock(&tray_mutex);
    while (put_so_far == taken_so_far)
        pthread_cond_wait(&has_item, &tray_mutex);
    int item = tray[taken_so_far++ % PLACES];
    pthread_cond_signal(&has_room);
    pthread_mutex_unlock(&tray_mutex);
    return item;
}

static void *produce(void *unused) {
    for (int i = 1; i <= ITEMS; i++)
        put(i * i);
    return unused;
}

int main(void) {
    pthread_t producer;
    pthread_create(&producer, NULL, produce, NULL);
    for (int i = 0; i < ITEMS; i++)
        printf("took %d\n", take());
    pthread_join(producer, NULL);
    return 0;
}
