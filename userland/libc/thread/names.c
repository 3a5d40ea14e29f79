#include "thread/thread.h"
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/prctl.h>

#define NAME_SIZE 16

/* Reads or writes the file that holds another thread's name. Returns a length, or minus an errno. */
static long transfer_name(pthread_t thread, bool is_write, char *name, size_t length) {
    char path[sizeof "/proc/self/task/2147483647/comm"];
    sprintf(path, "/proc/self/task/%d/comm", __thread_id(THREAD(thread)));
    int fd = RAW_SYSCALL(openat, AT_FDCWD, path, is_write ? O_RDWR : O_RDONLY);
    if (fd < 0)
        return fd;
    long result = is_write ? RAW_SYSCALL(write, fd, name, length) : RAW_SYSCALL(read, fd, name, length);
    RAW_SYSCALL(close, fd);
    return result;
}

int pthread_setname_np(pthread_t thread, const char *name) {
    size_t length = strlen(name);
    if (length >= NAME_SIZE)
        return ERANGE;
    if (THREAD(thread) == &__self)
        return -RAW_SYSCALL(prctl, PR_SET_NAME, name);
    long result = transfer_name(thread, true, (char *)name, length);
    return result < 0 ? -result : 0;
}

int pthread_getname_np(pthread_t thread, char *name, size_t size) {
    if (size < NAME_SIZE)
        return ERANGE;
    if (THREAD(thread) == &__self)
        return -RAW_SYSCALL(prctl, PR_GET_NAME, name);
    long length = transfer_name(thread, false, name, size);
    if (length > 0)
        name[length - 1] = '\0';
    return length < 0 ? -length : 0;
}
