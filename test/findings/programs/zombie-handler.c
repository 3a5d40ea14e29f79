#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

static void reap(int signal) {
#ifdef FIXED
    while (waitpid(-1, NULL, WNOHANG) > 0) {}
#else
    waitpid(-1, NULL, WNOHANG);
#endif
}

int main(void) {
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGCHLD);
    signal(SIGCHLD, reap);
    sigprocmask(SIG_BLOCK, &set, NULL);
    for (int i = 0; i < 2; i++)
        if (fork() == 0) // expect: zombie
            _exit(0);
    sleep(1);
    sigprocmask(SIG_UNBLOCK, &set, NULL);
    return 0;
}
