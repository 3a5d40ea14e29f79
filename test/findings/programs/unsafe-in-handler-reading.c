#include <signal.h>
#include <stdio.h>
#include <sys/time.h>
#include <unistd.h>

static volatile sig_atomic_t ticks;

static void tick(int signal) {
#ifndef FIXED
    puts("too slow"); // expect: unsafe-in-handler
#endif
    ticks++;
}

int main(void) {
    signal(SIGALRM, tick);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 37}, {0, 37}}, NULL);
    int ends[2];
    pipe(ends);
    siginterrupt(SIGALRM, 1);
    getc(fdopen(ends[0], "r"));
    return 0;
}
