#include <signal.h>
#include <stdio.h>
#include <sys/time.h>

static volatile sig_atomic_t ticks;

static void tick(int signal) {
#ifndef FIXED
    printf("tick\n"); // expect: unsafe-in-handler
#endif
    ticks++;
}

int main(void) {
    signal(SIGALRM, tick);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 37}, {0, 37}}, NULL);
    while (ticks < 20)
        printf("working\n");
    return 0;
}
