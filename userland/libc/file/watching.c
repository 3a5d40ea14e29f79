#include "internal/syscall.h"
#include <sys/inotify.h>

int inotify_init(void) {
    return SYSCALL(inotify_init);
}

int inotify_init1(int flags) {
    return SYSCALL(inotify_init1, flags);
}

int inotify_add_watch(int fd, const char *path, uint32_t mask) {
    return SYSCALL(inotify_add_watch, fd, path, mask);
}

int inotify_rm_watch(int fd, int watch) {
    return SYSCALL(inotify_rm_watch, fd, watch);
}
