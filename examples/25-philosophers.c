// Five philosophers, five forks, and each needs two. Taking the lower-numbered fork first rules out a deadlock.
//
// Set ORDERED to 0, so that everyone takes the left fork first, and press F5. The debugger stops at the deadlock.
// Watch Processes and Call Stack: each thread waits for a mutex that its neighbour holds.
#include <pthread.h>
#include <stdio.h>
#include <unistd.h>

#ifndef ORDERED
#define ORDERED 1
#endif

enum { SEATS = 5, MEALS = 3 };

static pthread_mutex_t forks[SEATS];
static int meals[SEATS];

static void *dine(void *argument) {
    int seat = *(int *)argument;
    int left = seat, right = (seat + 1) % SEATS;
    int first = ORDERED && right < left ? right : left;
    int second = first == left ? right : left;

    while (meals[seat] < MEALS) {
        pthread_mutex_lock(&forks[first]);
        usleep(1000); // a moment's thought, in which the neighbours reach for their forks
        pthread_mutex_lock(&forks[second]);
        meals[seat]++;
        pthread_mutex_unlock(&forks[second]);
        pthread_mutex_unlock(&forks[first]);
    }
    return NULL;
}

int main(void) {
    pthread_t philosophers[SEATS];
    int seats[SEATS];
    for (int i = 0; i < SEATS; i++)
        pthread_mutex_init(&forks[i], NULL);
    for (int i = 0; i < SEATS; i++) {
        seats[i] = i;
        pthread_create(&philosophers[i], NULL, dine, &seats[i]);
    }
    for (int i = 0; i < SEATS; i++) {
        pthread_join(philosophers[i], NULL);
        printf("philosopher %d ate %d meals\n", i, meals[i]);
    }
    return 0;
}
