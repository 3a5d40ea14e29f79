#include "internal/spawn.h"
#include "internal/exec.h"
#include "internal/signal.h"
#include "internal/syscall.h"
#include <bits/wide-clone-flags.h>
#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#define COULD_NOT_EXECUTE 127

struct clone_arguments {
    unsigned long flags, pidfd, child_tid, parent_tid, exit_signal, stack, stack_size, tls, reserved[3];
};

/* These make the bare calls, since a child that borrows its parent's memory must not act on a cancellation. */
static int open_as(const struct __spawn_action *action) {
    RAW_SYSCALL(close, action->fd);
    int fd = SYSCALL(openat, AT_FDCWD, action->path, action->flags, action->mode);
    if (fd < 0 || fd == action->fd)
        return fd;
    return dup2(fd, action->fd) < 0 ? -1 : SYSCALL(close, fd);
}

static int carry_out(const struct __spawn_action *action) {
    switch (action->kind) {
    case SPAWN_OPEN:
        return open_as(action);
    case SPAWN_CLOSE:
        RAW_SYSCALL(close, action->fd);
        return 0;
    case SPAWN_DUP2:
        return action->fd == action->new_fd ? fcntl(action->fd, F_SETFD, 0) : dup2(action->fd, action->new_fd);
    case SPAWN_CHDIR:
        return chdir(action->path);
    case SPAWN_FCHDIR:
        return fchdir(action->fd);
    case SPAWN_CLOSE_FROM:
        return close_range(action->fd, -1U, 0);
    default:
        return tcsetpgrp(action->fd, getpgrp());
    }
}

static int apply_attributes(const posix_spawnattr_t *attr) {
    int flags = attr->__flags;
    for (int sig = 1; flags & POSIX_SPAWN_SETSIGDEF && sig < NSIG; sig++)
        if (sigismember(&attr->__default_signals, sig))
            sigaction(sig, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
    if (flags & POSIX_SPAWN_SETSCHEDULER) {
        if (sched_setscheduler(0, attr->__policy, &attr->__param) < 0)
            return -1;
    } else if (flags & POSIX_SPAWN_SETSCHEDPARAM && sched_setparam(0, &attr->__param) < 0) {
        return -1;
    }
    if (flags & POSIX_SPAWN_SETSID && setsid() < 0)
        return -1;
    if (flags & POSIX_SPAWN_SETPGROUP && setpgid(0, attr->__group) < 0)
        return -1;
    return flags & POSIX_SPAWN_RESETIDS && (seteuid(getuid()) < 0 || setegid(getgid()) < 0) ? -1 : 0;
}

static int prepare_child(const posix_spawn_file_actions_t *actions, const posix_spawnattr_t *attr, sigset_t *mask) {
    if (attr && apply_attributes(attr) < 0)
        return -1;
    for (size_t index = 0; actions && index < actions->__count; index++)
        if (carry_out(&actions->__actions[index]) < 0)
            return -1;
    return sigprocmask(SIG_SETMASK, attr && attr->__flags & POSIX_SPAWN_SETSIGMASK ? &attr->__mask : mask, NULL);
}

static int spawn(exec_function *execute, pid_t *pid, const char *path, const posix_spawn_file_actions_t *actions,
                 const posix_spawnattr_t *attr, char *const argv[], char *const envp[]) {
    /* In memory, which the child shares until it executes. */
    struct {
        sigset_t mask;
        int error;
    } shared = {0};
    RAW_SYSCALL(rt_sigprocmask, SIG_BLOCK, &(long){-1}, &shared.mask, KERNEL_SET_SIZE);
    struct clone_arguments how = {.flags = CLONE_VM | CLONE_VFORK | CLONE_CLEAR_SIGHAND, .exit_signal = SIGCHLD};
    pid_t child = RAW_SYSCALL(clone3, &how, sizeof how);
    if (child == 0) {
        if (prepare_child(actions, attr, &shared.mask) == 0)
            execute(path, argv, envp);
        shared.error = errno;
        _exit(COULD_NOT_EXECUTE);
    }
    if (child < 0)
        shared.error = -child;
    else if (shared.error)
        RAW_SYSCALL(wait4, child);
    else if (pid)
        *pid = child;
    RAW_SYSCALL(rt_sigprocmask, SIG_SETMASK, &shared.mask, NULL, KERNEL_SET_SIZE);
    return shared.error;
}

static int execute_from_path(const char *file, char *const argv[], char *const envp[]) {
    return __search_and_execute(execve, file, argv, envp);
}

int posix_spawn(pid_t *pid, const char *path, const posix_spawn_file_actions_t *actions, const posix_spawnattr_t *attr,
                char *const argv[], char *const envp[]) {
    return spawn(execve, pid, path, actions, attr, argv, envp);
}

int posix_spawnp(pid_t *pid, const char *file, const posix_spawn_file_actions_t *actions, const posix_spawnattr_t *attr,
                 char *const argv[], char *const envp[]) {
    return spawn(execute_from_path, pid, file, actions, attr, argv, envp);
}

int __spawn_shell(pid_t *pid, const char *command, const posix_spawn_file_actions_t *actions,
                  const posix_spawnattr_t *attr) {
    return posix_spawn(pid, SHELL_PATH, actions, attr, (char *[]){"sh", "-c", (char *)command, NULL}, environ);
}
