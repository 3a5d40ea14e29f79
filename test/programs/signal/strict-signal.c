// flags: -std=c99
#include <signal.h>
#include <stdio.h>

static void handler(int sig) {
    printf("reset to the default: %d\n", signal(sig, SIG_IGN) == SIG_DFL);
}

int main(void) {
    signal(SIGINT, handler);
    return raise(SIGINT);
}
