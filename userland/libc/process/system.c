#include "internal/lock.h"
#include "internal/spawn.h"
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>

#define SHELL_DID_NOT_START W_EXITCODE(127, 0)

/* The keyboard's signals are for the command, so they are ignored for as long as any thread is waiting for one. */
static struct __lock lock;
static int waiting_threads;
static struct sigaction old_interrupt, old_quit;

static void ignore_keyboard(sigset_t *to_restore) {
    struct sigaction ignore = {.sa_handler = SIG_IGN};
    __lock(&lock);
    if (waiting_threads++ == 0) {
        sigaction(SIGINT, &ignore, &old_interrupt);
        sigaction(SIGQUIT, &ignore, &old_quit);
    }
    __unlock(&lock);
    if (old_interrupt.sa_handler != SIG_IGN)
        sigaddset(to_restore, SIGINT);
    if (old_quit.sa_handler != SIG_IGN)
        sigaddset(to_restore, SIGQUIT);
}

static void heed_keyboard(void) {
    __lock(&lock);
    if (--waiting_threads == 0) {
        sigaction(SIGINT, &old_interrupt, NULL);
        sigaction(SIGQUIT, &old_quit, NULL);
    }
    __unlock(&lock);
}

int system(const char *command) {
    if (!command)
        return system("exit 0") == 0;
    posix_spawnattr_t attr = {.__flags = POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK};
    sigset_t child_signal = {0};
    ignore_keyboard(&attr.__default_signals);
    sigaddset(&child_signal, SIGCHLD);
    sigprocmask(SIG_BLOCK, &child_signal, &attr.__mask);
    pid_t shell;
    int status = SHELL_DID_NOT_START;
    int error = __spawn_shell(&shell, command, NULL, &attr);
    if (error)
        errno = error;
    else if (TEMP_FAILURE_RETRY(waitpid(shell, &status, 0)) != shell)
        status = -1;
    heed_keyboard();
    sigprocmask(SIG_SETMASK, &attr.__mask, NULL);
    return status;
}
