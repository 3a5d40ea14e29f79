#include "internal/spawn.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ALL_FLAGS 0xff

int posix_spawnattr_init(posix_spawnattr_t *attr) {
    *attr = (posix_spawnattr_t){0};
    return 0;
}

int posix_spawnattr_destroy(posix_spawnattr_t *attr) {
    (void)attr;
    return 0;
}

int posix_spawnattr_getflags(const posix_spawnattr_t *attr, short *flags) {
    *flags = attr->__flags;
    return 0;
}

int posix_spawnattr_setflags(posix_spawnattr_t *attr, short flags) {
    if (flags & ~ALL_FLAGS)
        return EINVAL;
    attr->__flags = flags;
    return 0;
}

int posix_spawnattr_getpgroup(const posix_spawnattr_t *attr, pid_t *group) {
    *group = attr->__group;
    return 0;
}

int posix_spawnattr_setpgroup(posix_spawnattr_t *attr, pid_t group) {
    attr->__group = group;
    return 0;
}

int posix_spawnattr_getsigdefault(const posix_spawnattr_t *attr, sigset_t *signals) {
    *signals = attr->__default_signals;
    return 0;
}

int posix_spawnattr_setsigdefault(posix_spawnattr_t *attr, const sigset_t *signals) {
    attr->__default_signals = *signals;
    return 0;
}

int posix_spawnattr_getsigmask(const posix_spawnattr_t *attr, sigset_t *mask) {
    *mask = attr->__mask;
    return 0;
}

int posix_spawnattr_setsigmask(posix_spawnattr_t *attr, const sigset_t *mask) {
    attr->__mask = *mask;
    return 0;
}

int posix_spawnattr_getschedparam(const posix_spawnattr_t *attr, struct sched_param *param) {
    *param = attr->__param;
    return 0;
}

int posix_spawnattr_setschedparam(posix_spawnattr_t *attr, const struct sched_param *param) {
    attr->__param = *param;
    return 0;
}

int posix_spawnattr_getschedpolicy(const posix_spawnattr_t *attr, int *policy) {
    *policy = attr->__policy;
    return 0;
}

int posix_spawnattr_setschedpolicy(posix_spawnattr_t *attr, int policy) {
    if (policy != SCHED_OTHER && policy != SCHED_FIFO && policy != SCHED_RR)
        return EINVAL;
    attr->__policy = policy;
    return 0;
}

int posix_spawn_file_actions_init(posix_spawn_file_actions_t *actions) {
    *actions = (posix_spawn_file_actions_t){0};
    return 0;
}

int posix_spawn_file_actions_destroy(posix_spawn_file_actions_t *actions) {
    for (size_t index = 0; index < actions->__count; index++)
        free(actions->__actions[index].path);
    free(actions->__actions);
    return 0;
}

static int add_action(posix_spawn_file_actions_t *actions, struct __spawn_action action) {
    unsigned limit = getdtablesize();
    if ((unsigned)action.fd >= limit || (unsigned)action.new_fd >= limit)
        return EBADF;
    struct __spawn_action *grown = realloc(actions->__actions, (actions->__count + 1) * sizeof action);
    if (!grown)
        return ENOMEM;
    actions->__actions = grown;
    if (action.path) {
        action.path = strdup(action.path);
        if (!action.path)
            return ENOMEM;
    }
    grown[actions->__count++] = action;
    return 0;
}

int posix_spawn_file_actions_addopen(posix_spawn_file_actions_t *actions, int fd, const char *path, int flags,
                                     mode_t mode) {
    return add_action(actions, (struct __spawn_action){SPAWN_OPEN, fd, .path = (char *)path, flags, mode});
}

int posix_spawn_file_actions_addclose(posix_spawn_file_actions_t *actions, int fd) {
    return add_action(actions, (struct __spawn_action){SPAWN_CLOSE, fd});
}

int posix_spawn_file_actions_adddup2(posix_spawn_file_actions_t *actions, int fd, int new_fd) {
    return add_action(actions, (struct __spawn_action){SPAWN_DUP2, fd, new_fd});
}

int posix_spawn_file_actions_addchdir_np(posix_spawn_file_actions_t *actions, const char *path) {
    return add_action(actions, (struct __spawn_action){SPAWN_CHDIR, .path = (char *)path});
}

int posix_spawn_file_actions_addfchdir_np(posix_spawn_file_actions_t *actions, int fd) {
    return add_action(actions, (struct __spawn_action){SPAWN_FCHDIR, fd});
}

int posix_spawn_file_actions_addclosefrom_np(posix_spawn_file_actions_t *actions, int lowest_fd) {
    return add_action(actions, (struct __spawn_action){SPAWN_CLOSE_FROM, lowest_fd});
}

int posix_spawn_file_actions_addtcsetpgrp_np(posix_spawn_file_actions_t *actions, int terminal_fd) {
    return add_action(actions, (struct __spawn_action){SPAWN_FOREGROUND, terminal_fd});
}
