#include "internal/syscall.h"

long read(int fd, void *buffer, unsigned long count) {
    return CANCELLABLE_SYSCALL(read, fd, buffer, count);
}

long write(int fd, const void *buffer, unsigned long count) {
    return CANCELLABLE_SYSCALL(write, fd, buffer, count);
}
