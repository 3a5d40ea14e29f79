#include <signal.h>
#include <stdlib.h>
#include <sys/time.h>

static volatile sig_atomic_t ticks;

static void tick(int signal) {
#ifndef FIXED
    void *volatile block = malloc(4000); free(block); // expect: unsafe-in-handler
#endif
    ticks++;
}

int main(void) {
    signal(SIGALRM, tick);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 37}, {0, 37}}, NULL);
    while (ticks < 20)
        free(malloc(24));
    return 0;
}
