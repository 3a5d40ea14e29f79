// A blocked signal stays pending until it is unblocked. Pending is one bit, so three signals become one.
//
// Set a breakpoint in the handler. Call Stack shows that it runs on top of sigprocmask(), not of kill().
// Watch Processes for the blocked and pending sets, and Trace for the delivery.
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static volatile sig_atomic_t deliveries;

static void count_delivery(int signal_number) {
    (void)signal_number;
    deliveries++;
}

int main(void) {
    struct sigaction action = {.sa_handler = count_delivery};
    sigemptyset(&action.sa_mask);
    sigaction(SIGUSR1, &action, NULL);

    sigset_t only_usr1, pending;
    sigemptyset(&only_usr1);
    sigaddset(&only_usr1, SIGUSR1);
    sigprocmask(SIG_BLOCK, &only_usr1, NULL);

    for (int i = 0; i < 3; i++)
        kill(getpid(), SIGUSR1);
    sigpending(&pending);
    printf("sent 3, delivered %d, pending: %s\n", deliveries, sigismember(&pending, SIGUSR1) ? "yes" : "no");

    sigprocmask(SIG_UNBLOCK, &only_usr1, NULL);
    printf("unblocked, delivered %d\n", deliveries);
    return 0;
}
