#include "internal/syscall.h"
#include <sys/xattr.h>

int setxattr(const char *path, const char *name, const void *value, size_t size, int flags) {
    return SYSCALL(setxattr, path, name, value, size, flags);
}

ssize_t getxattr(const char *path, const char *name, void *value, size_t size) {
    return SYSCALL(getxattr, path, name, value, size);
}

ssize_t listxattr(const char *path, char *list, size_t size) {
    return SYSCALL(listxattr, path, list, size);
}

int removexattr(const char *path, const char *name) {
    return SYSCALL(removexattr, path, name);
}

int lsetxattr(const char *path, const char *name, const void *value, size_t size, int flags) {
    return SYSCALL(lsetxattr, path, name, value, size, flags);
}

ssize_t lgetxattr(const char *path, const char *name, void *value, size_t size) {
    return SYSCALL(lgetxattr, path, name, value, size);
}

ssize_t llistxattr(const char *path, char *list, size_t size) {
    return SYSCALL(llistxattr, path, list, size);
}

int lremovexattr(const char *path, const char *name) {
    return SYSCALL(lremovexattr, path, name);
}

int fsetxattr(int fd, const char *name, const void *value, size_t size, int flags) {
    return SYSCALL(fsetxattr, fd, name, value, size, flags);
}

ssize_t fgetxattr(int fd, const char *name, void *value, size_t size) {
    return SYSCALL(fgetxattr, fd, name, value, size);
}

ssize_t flistxattr(int fd, char *list, size_t size) {
    return SYSCALL(flistxattr, fd, list, size);
}

int fremovexattr(int fd, const char *name) {
    return SYSCALL(fremovexattr, fd, name);
}
