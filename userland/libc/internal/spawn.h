#pragma once

#include <spawn.h>

struct __spawn_action {
    enum { SPAWN_OPEN, SPAWN_CLOSE, SPAWN_DUP2, SPAWN_CHDIR, SPAWN_FCHDIR, SPAWN_CLOSE_FROM, SPAWN_FOREGROUND } kind;
    int fd;
    int new_fd;
    char *path;
    int flags;
    mode_t mode;
};

/* Starts `sh -c command`. Returns zero or an error number, as posix_spawn does. */
int __spawn_shell(pid_t *pid, const char *command, const posix_spawn_file_actions_t *actions,
                  const posix_spawnattr_t *attr);
