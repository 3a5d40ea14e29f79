#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static volatile sig_atomic_t woken;

static void wake(int signal) {
    woken = 1;
}

int main(void) {
    signal(SIGUSR1, wake);
    if (fork() == 0)
        exit(kill(getppid(), SIGUSR1));
    while (!woken)
        pause();
    wait(NULL);
    puts("awake");
    return 0;
}
