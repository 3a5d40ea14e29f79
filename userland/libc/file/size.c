/* A file's size, the room that it takes, and the writing of it to disk. */
#include "internal/syscall.h"
#include <fcntl.h>
#include <unistd.h>

int truncate(const char *path, off_t length) {
    return SYSCALL(truncate, path, length);
}

int ftruncate(int fd, off_t length) {
    return SYSCALL(ftruncate, fd, length);
}

int fallocate(int fd, int mode, off_t offset, off_t length) {
    return CANCELLABLE_SYSCALL(fallocate, fd, mode, offset, length);
}

int posix_fallocate(int fd, off_t offset, off_t length) {
    return -RAW_SYSCALL(fallocate, fd, 0, offset, length);
}

int posix_fadvise(int fd, off_t offset, off_t length, int advice) {
    return -RAW_SYSCALL(fadvise64, fd, offset, length, advice);
}

ssize_t readahead(int fd, off_t offset, size_t count) {
    return SYSCALL(readahead, fd, offset, count);
}

void sync(void) {
    RAW_SYSCALL(sync);
}

int syncfs(int fd) {
    return SYSCALL(syncfs, fd);
}

int fsync(int fd) {
    return CANCELLABLE_SYSCALL(fsync, fd);
}

int fdatasync(int fd) {
    return CANCELLABLE_SYSCALL(fdatasync, fd);
}

int sync_file_range(int fd, off_t offset, off_t count, unsigned int flags) {
    return CANCELLABLE_SYSCALL(sync_file_range, fd, offset, count, flags);
}
