#include "show.h"
#include <sys/prctl.h>

static pid_t sleeper(void) {
    pid_t pid = fork();
    if (pid == 0)
        for (;;)
            pause();
    return pid;
}

static void show_info(siginfo_t *info, pid_t pid) {
    printf("signal %d code %d status %d, right pid %d\n", info->si_signo, info->si_code, info->si_status,
           info->si_pid == pid);
}

int main(void) {
    int status;
    siginfo_t info;
    SHOW(wait(NULL));
    SHOW(waitpid(-1, NULL, WNOWAIT));
    SHOW(waitid(P_ALL, 0, &info, WNOHANG));
    SHOW(waitid(P_PID, 0, &info, WEXITED));
    SHOW(waitid(9, 0, &info, WEXITED));

    pid_t a = sleeper(), b = sleeper();
    setpgid(b, b);
    SHOW(waitpid(a, &status, WNOHANG));
    SHOW(waitid(P_PID, a, &info, WEXITED | WNOHANG));
    show_info(&info, 0);
    kill(a, SIGSTOP);
    SHOW(waitid(P_PID, a, &info, WSTOPPED | WNOWAIT));
    show_info(&info, a);
    SHOW(waitpid(0, &status, WUNTRACED) == a);
    printf("%#x\n", status);
    SHOW(waitpid(a, &status, WUNTRACED | WNOHANG));
    kill(a, SIGCONT);
    SHOW(waitpid(a, &status, WCONTINUED) == a);
    printf("%#x\n", status);
    kill(b, SIGTERM);
    SHOW(waitid(P_PGID, b, &info, WEXITED | WNOWAIT));
    show_info(&info, b);
    SHOW(waitid(P_PID, b, &info, WSTOPPED));
    SHOW(waitpid(0, &status, WNOHANG));
    SHOW(waitpid(-b, (int *)8, 0));
    SHOW(waitpid(-b, &status, 0));
    kill(a, SIGKILL);
    struct rusage usage;
    SHOW(wait3(&status, 0, &usage) == a);
    SHOW(usage.ru_maxrss > 0);

    puts("children that nobody wants");
    signal(SIGCHLD, SIG_IGN);
    if (fork() == 0)
        return usleep(10000);
    SHOW(wait(NULL));
    signal(SIGCHLD, SIG_DFL);

    puts("a subreaper adopts orphans");
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    int ready[2];
    pipe(ready);
    IN_CHILD(if (fork() == 0) {
        prctl(PR_SET_PDEATHSIG, SIGUSR1);
        write(ready[1], "", 1);
        pause();
    } read(ready[0], &status, 1));
    show_end(-1);
    IN_CHILD(setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}); abort());
    IN_CHILD(_exit(0x1234));
}
