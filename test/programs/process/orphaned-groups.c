#include "show.h"

static void report(int sig) {
    printf("got %s\n", strsignal(sig));
}

int main(void) {
    int ends[2];
    char byte;
    pipe(ends);
    puts("a stopped group that loses its last anchor is hung up and continued");
    if (fork() == 0) {
        setsid();
        pid_t member = fork();
        if (member == 0) {
            setpgid(0, 0);
            struct sigaction action = {.sa_handler = report};
            sigfillset(&action.sa_mask);
            sigaction(SIGHUP, &action, NULL);
            sigaction(SIGCONT, &action, NULL);
            raise(SIGTSTP);
            raise(SIGTSTP);
            raise(SIGTTIN);
            return puts("the terminal's stop signals no longer stop it") < 0;
        }
        waitpid(member, NULL, WUNTRACED);
        return 0;
    }
    close(ends[1]);
    read(ends[0], &byte, 1);
    show_end(-1);
    SHOW(getsid(0) == getpid());
    SHOW(getpgrp() == getpid());
    SHOW(killpg(getpgrp(), 0));
    SHOW(kill(1, 0));
    SHOW(setsid() == getpid());
    SHOW(setsid());
    SHOW(setpgid(0, 0));
}
