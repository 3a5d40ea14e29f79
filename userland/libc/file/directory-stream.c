#include "file/directory-stream.h"
#include "internal/lock.h"
#include "internal/syscall.h"
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define BUFFER_SIZE 32768

struct __directory_stream {
    int fd;
    struct __lock lock;
    /* The kernel's position of the entry that readdir returns next. */
    long position;
    size_t filled;
    size_t used;
    char buffer[BUFFER_SIZE];
};

ssize_t getdents64(int fd, void *buffer, size_t size) {
    return SYSCALL(getdents64, fd, buffer, size);
}

static DIR *new_stream(int fd) {
    struct stat status;
    if (fstat(fd, &status) < 0)
        return NULL;
    if (!S_ISDIR(status.st_mode)) {
        errno = ENOTDIR;
        return NULL;
    }
    DIR *directory = malloc(sizeof *directory);
    if (directory) {
        memset(directory, 0, sizeof *directory - BUFFER_SIZE);
        directory->fd = fd;
    }
    return directory;
}

DIR *__opendirat(int dirfd, const char *path) {
    int fd = SYSCALL(openat, dirfd, path, O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_DIRECTORY);
    DIR *directory = fd < 0 ? NULL : new_stream(fd);
    if (fd >= 0 && !directory)
        RAW_SYSCALL(close, fd);
    return directory;
}

DIR *opendir(const char *path) {
    return __opendirat(AT_FDCWD, path);
}

DIR *fdopendir(int fd) {
    DIR *directory = new_stream(fd);
    if (directory)
        fcntl(fd, F_SETFD, FD_CLOEXEC);
    return directory;
}

int closedir(DIR *directory) {
    if (!directory)
        return __fail(EINVAL);
    int fd = directory->fd;
    free(directory);
    return SYSCALL(close, fd);
}

int dirfd(DIR *directory) {
    return directory->fd;
}

/* At the end of the directory, errno stays as it was. A directory that has been removed just ends. */
static struct dirent *next_entry(DIR *directory) {
    if (directory->used == directory->filled) {
        long count = RAW_SYSCALL(getdents64, directory->fd, directory->buffer, BUFFER_SIZE);
        if (count < 0 && count != -ENOENT)
            errno = -count;
        if (count <= 0)
            return NULL;
        directory->filled = count;
        directory->used = 0;
    }
    struct dirent *entry = (struct dirent *)(directory->buffer + directory->used);
    directory->used += entry->d_reclen;
    directory->position = entry->d_off;
    return entry;
}

struct dirent *readdir(DIR *directory) {
    __lock(&directory->lock);
    struct dirent *entry = next_entry(directory);
    __unlock(&directory->lock);
    return entry;
}

int readdir_r(DIR *directory, struct dirent *entry, struct dirent **result) {
    int outer_errno = errno;
    errno = 0;
    __lock(&directory->lock);
    struct dirent *found = next_entry(directory);
    *result = found ? memcpy(entry, found, strchr(found->d_name, '\0') + 1 - (char *)found) : NULL;
    __unlock(&directory->lock);
    int error = errno;
    errno = outer_errno;
    return error;
}

long telldir(DIR *directory) {
    return directory->position;
}

void seekdir(DIR *directory, long position) {
    __lock(&directory->lock);
    lseek(directory->fd, position, SEEK_SET);
    directory->position = position;
    directory->filled = directory->used = 0;
    __unlock(&directory->lock);
}

void rewinddir(DIR *directory) {
    seekdir(directory, 0);
}
