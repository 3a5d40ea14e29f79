#include <sys/wait.h>
#include <unistd.h>

/* The second child ends, but that cannot end a wait for the first. */
int main(void) {
    int ends[2];
    char byte;
    pipe(ends); /* expect: deadlock */
    pid_t reader = fork();
    if (reader == 0) {
        close(ends[1]);
        return read(ends[0], &byte, 1); /* expect: deadlock */
    }
#ifdef FIXED
    close(ends[1]);
#endif
    if (fork() == 0) {
        close(ends[1]);
        return sleep(1);
    }
    siginfo_t info;
    waitid(P_PID, reader, &info, WEXITED); /* expect: deadlock */
    wait(NULL);
}
