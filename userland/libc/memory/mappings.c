#include "internal/syscall.h"
#include <stdarg.h>
#include <sys/mman.h>

void *mmap(void *address, size_t length, int protection, int flags, int fd, off_t offset) {
    return (void *)SYSCALL(mmap, address, length, protection, flags, fd, offset);
}

int munmap(void *address, size_t length) {
    return SYSCALL(munmap, address, length);
}

int mprotect(void *address, size_t length, int protection) {
    return SYSCALL(mprotect, address, length, protection);
}

void *mremap(void *address, size_t old_length, size_t new_length, int flags, ...) {
    va_list rest;
    va_start(rest, flags);
    void *target = flags & MREMAP_FIXED ? va_arg(rest, void *) : 0;
    va_end(rest);
    return (void *)SYSCALL(mremap, address, old_length, new_length, flags, target);
}

int remap_file_pages(void *address, size_t length, int protection, size_t page, int flags) {
    return SYSCALL(remap_file_pages, address, length, protection, page, flags);
}

int msync(void *address, size_t length, int flags) {
    return CANCELLABLE_SYSCALL(msync, address, length, flags);
}

int madvise(void *address, size_t length, int advice) {
    return SYSCALL(madvise, address, length, advice);
}

/* POSIX's advice may not change what a program sees, and Linux's MADV_DONTNEED does. */
int posix_madvise(void *address, size_t length, int advice) {
    return advice == POSIX_MADV_DONTNEED ? 0 : -RAW_SYSCALL(madvise, address, length, advice);
}

int mincore(void *address, size_t length, unsigned char *residence) {
    return SYSCALL(mincore, address, length, residence);
}

int mlock(const void *address, size_t length) {
    return SYSCALL(mlock, address, length);
}

int munlock(const void *address, size_t length) {
    return SYSCALL(munlock, address, length);
}

int mlockall(int flags) {
    return SYSCALL(mlockall, flags);
}

int munlockall(void) {
    return SYSCALL(munlockall);
}

int memfd_create(const char *name, unsigned int flags) {
    return SYSCALL(memfd_create, name, flags);
}
