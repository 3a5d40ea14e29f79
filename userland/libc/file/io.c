#include "internal/syscall.h"
#include <fcntl.h>
#include <sys/random.h>
#include <sys/sendfile.h>
#include <sys/uio.h>
#include <unistd.h>

#define MAX_ENTROPY 256

ssize_t read(int fd, void *buffer, size_t count) {
    return CANCELLABLE_SYSCALL(read, fd, buffer, count);
}

ssize_t write(int fd, const void *buffer, size_t count) {
    return CANCELLABLE_SYSCALL(write, fd, buffer, count);
}

ssize_t pread(int fd, void *buffer, size_t count, off_t offset) {
    return CANCELLABLE_SYSCALL(pread64, fd, buffer, count, offset);
}

ssize_t pwrite(int fd, const void *buffer, size_t count, off_t offset) {
    return CANCELLABLE_SYSCALL(pwrite64, fd, buffer, count, offset);
}

ssize_t readv(int fd, const struct iovec *vector, int count) {
    return CANCELLABLE_SYSCALL(readv, fd, vector, count);
}

ssize_t writev(int fd, const struct iovec *vector, int count) {
    return CANCELLABLE_SYSCALL(writev, fd, vector, count);
}

ssize_t preadv(int fd, const struct iovec *vector, int count, off_t offset) {
    return CANCELLABLE_SYSCALL(preadv, fd, vector, count, offset);
}

ssize_t pwritev(int fd, const struct iovec *vector, int count, off_t offset) {
    return CANCELLABLE_SYSCALL(pwritev, fd, vector, count, offset);
}

ssize_t preadv2(int fd, const struct iovec *vector, int count, off_t offset, int flags) {
    return CANCELLABLE_SYSCALL(preadv2, fd, vector, count, offset, 0, flags);
}

ssize_t pwritev2(int fd, const struct iovec *vector, int count, off_t offset, int flags) {
    return CANCELLABLE_SYSCALL(pwritev2, fd, vector, count, offset, 0, flags);
}

off_t lseek(int fd, off_t offset, int whence) {
    return SYSCALL(lseek, fd, offset, whence);
}

ssize_t sendfile(int out_fd, int in_fd, off_t *offset, size_t count) {
    return SYSCALL(sendfile, out_fd, in_fd, offset, count);
}

ssize_t splice(int in_fd, off_t *in_offset, int out_fd, off_t *out_offset, size_t count, unsigned int flags) {
    return CANCELLABLE_SYSCALL(splice, in_fd, in_offset, out_fd, out_offset, count, flags);
}

ssize_t tee(int in_fd, int out_fd, size_t count, unsigned int flags) {
    return CANCELLABLE_SYSCALL(tee, in_fd, out_fd, count, flags);
}

ssize_t vmsplice(int fd, const struct iovec *vector, size_t count, unsigned int flags) {
    return CANCELLABLE_SYSCALL(vmsplice, fd, vector, count, flags);
}

ssize_t copy_file_range(int in_fd, off_t *in_offset, int out_fd, off_t *out_offset, size_t count, unsigned int flags) {
    return CANCELLABLE_SYSCALL(copy_file_range, in_fd, in_offset, out_fd, out_offset, count, flags);
}

ssize_t getrandom(void *buffer, size_t count, unsigned int flags) {
    return CANCELLABLE_SYSCALL(getrandom, buffer, count, flags);
}

int getentropy(void *buffer, size_t count) {
    if (count > MAX_ENTROPY)
        return __fail(EIO);
    return SYSCALL(getrandom, buffer, count, 0) < 0 ? -1 : 0;
}
