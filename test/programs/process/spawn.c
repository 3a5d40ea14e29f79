#include "show.h"
#include <spawn.h>

static void handler(int sig) {
}

static void start(const char *path, posix_spawn_file_actions_t *actions, posix_spawnattr_t *attr) {
    pid_t pid;
    int error = posix_spawnp(&pid, path, actions, attr, (char *[]){"x", "report", NULL}, environ);
    if (error)
        printf("%s, children left: %d\n", strerror(error), waitpid(-1, NULL, WNOHANG) >= 0);
    else
        show_end(pid);
}

int main(int argc, char **argv) {
    if (argc > 1) {
        sigset_t mask;
        sigprocmask(SIG_BLOCK, NULL, &mask);
        printf("INT ignored %d, TERM default %d, USR1 blocked %d, leader %d, fd 7 %d, fd 8 %d\n",
               signal(SIGINT, SIG_DFL) == SIG_IGN, signal(SIGTERM, SIG_DFL) == SIG_DFL, sigismember(&mask, SIGUSR1),
               getpgrp() == getpid(), fcntl(7, F_GETFD), fcntl(8, F_GETFD));
        return 4;
    }
    signal(SIGINT, SIG_IGN);
    signal(SIGTERM, handler);
    start(argv[0], NULL, NULL);
    start("no-such-program", NULL, NULL);

    posix_spawnattr_t attr;
    posix_spawnattr_init(&attr);
    SHOW(posix_spawnattr_setflags(&attr, 0x4000));
    posix_spawnattr_setflags(&attr, POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETPGROUP);
    posix_spawnattr_setsigdefault(&attr, only(SIGINT));
    posix_spawnattr_setsigmask(&attr, only(SIGUSR1));
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    SHOW(posix_spawn_file_actions_addclose(&actions, -1));
    posix_spawn_file_actions_addopen(&actions, 7, "made", O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_adddup2(&actions, 7, 8);
    posix_spawn_file_actions_addclose(&actions, 7);
    start(argv[0], &actions, &attr);
    posix_spawn_file_actions_addopen(&actions, 9, "absent", O_RDONLY, 0);
    start(argv[0], &actions, NULL);
    posix_spawn_file_actions_destroy(&actions);

    int ends[2];
    char report[64] = "";
    pipe(ends);
    IN_CHILD(daemon(0, 0); dprintf(ends[1], "daemon: leader %d in %s", getsid(0) == getpid(), getcwd(report, 64)));
    read(ends[0], report, sizeof report);
    puts(report);
}
