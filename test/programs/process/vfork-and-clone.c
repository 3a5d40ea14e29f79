#include "show.h"
#include <sched.h>

static int global = 1;
static char stack[1 << 16];

static int body(void *argument) {
    global += *(int *)argument;
    dup2(1, 20);
    umask(077);
    return 7;
}

static void try_clone(int flags) {
    int step = 10, status;
    umask(022);
    pid_t pid = clone(body, stack + sizeof stack, flags, &step);
    if (!(flags & CSIGNAL))
        SHOW(waitpid(pid, &status, 0));
    waitpid(pid, &status, __WALL);
    printf("flags %#x: status %#x, global %d, descriptor %d, umask %o\n", flags, status, global, close(20), umask(0));
}

static void handler(int sig) {
    printf("handler sees %d\n", global);
}

int main(void) {
    int local = 5;
    signal(SIGUSR1, handler);
    pid_t pid = vfork();
    if (pid == 0) {
        kill(getppid(), SIGUSR1);
        usleep(20000);
        local++;
        global++;
        _exit(3);
    }
    printf("local %d, global %d\n", local, global);
    show_end(pid);

    puts("a parent in vfork can be killed");
    IN_CHILD(if (vfork() == 0) {
        kill(getppid(), SIGTERM);
        usleep(20000);
        _exit(0);
    });

    try_clone(SIGCHLD);
    try_clone(0);
    try_clone(CLONE_VM | SIGCHLD);
    try_clone(CLONE_VM | CLONE_FS | CLONE_FILES | CLONE_SIGHAND | SIGCHLD);
    SHOW(clone(body, stack + sizeof stack, CLONE_SIGHAND, NULL));
    SHOW(clone(body, NULL, SIGCHLD, NULL));
}
