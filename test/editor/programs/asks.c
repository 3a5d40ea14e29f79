#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static void nap(int number) {
    (void)number;
    sleep(2);
}

int main(void) {
    int first = 0, second = 0;
    signal(SIGUSR1, nap);
    scanf("%d", &first);
    scanf("%d", &second);
    return first + second;
}
