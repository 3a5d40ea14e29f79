/* A reader wakes a little after the expiry, so a stopwatch started just after the timer shows the whole delay. */
#include <stdio.h>
#include <sys/timerfd.h>
#include <unistd.h>

enum { DELAY = 200000000 };

int main(void) {
    struct timespec start, end;
    long expiries;
    int timer = timerfd_create(CLOCK_MONOTONIC, 0);
    clock_gettime(CLOCK_MONOTONIC, &start);
    timerfd_settime(timer, 0, &(struct itimerspec){.it_value.tv_nsec = DELAY}, NULL);
    clock_gettime(CLOCK_MONOTONIC, &start);
    read(timer, &expiries, sizeof expiries);
    clock_gettime(CLOCK_MONOTONIC, &end);
    printf("%ld %d\n", expiries, (end.tv_sec - start.tv_sec) * 1000000000 + end.tv_nsec - start.tv_nsec >= DELAY);
}
