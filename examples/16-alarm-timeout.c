// A signal interrupts a call that is waiting. Here that gives you three seconds to answer.
//
// Run it twice: answer once, and once just wait. Watch Trace: SIGALRM arrives, and read() fails with EINTR.
// With SA_RESTART in sa_flags, the kernel would start the read() again instead.
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static void interrupt_only(int signal_number) {
    (void)signal_number;
}

int main(void) {
    struct sigaction action = {.sa_handler = interrupt_only, .sa_flags = 0};
    sigemptyset(&action.sa_mask);
    sigaction(SIGALRM, &action, NULL);

    printf("Quick, what is 7 times 8? ");
    fflush(stdout);
    char answer[32] = "";
    alarm(3);
    ssize_t count = read(STDIN_FILENO, answer, sizeof answer - 1);
    int timed_out = count == -1 && errno == EINTR;
    alarm(0);

    if (timed_out)
        printf("\nToo slow.\n");
    else
        printf("%s\n", atoi(answer) == 56 ? "Right." : "No, 56.");
    return 0;
}
