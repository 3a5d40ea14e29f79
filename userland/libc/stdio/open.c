#include "internal/stream.h"
#include "internal/syscall.h"
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

/* What glibc allocates for a stream, which shows in the addresses of later blocks and in leak reports. */
#define STREAM_BLOCK_SIZE 472
#define MODE_LETTERS 7
#define NEW_FILE_MODE 0666

_Static_assert(sizeof(FILE) <= STREAM_BLOCK_SIZE, "a stream must fit its block");

/* Returns the flags for open, or -1. */
int __parse_stream_mode(const char *mode, int *stream_flags) {
    int flags;
    if (*mode == 'r') {
        flags = O_RDONLY;
        *stream_flags = STREAM_NO_WRITES;
    } else if (*mode == 'w' || *mode == 'a') {
        flags = O_WRONLY | O_CREAT | (*mode == 'w' ? O_TRUNC : O_APPEND);
        *stream_flags = STREAM_NO_READS | (*mode == 'w' ? 0 : STREAM_APPENDING);
    } else {
        return __fail(EINVAL);
    }
    for (int index = 1; index < MODE_LETTERS && mode[index] && mode[index] != ','; index++) {
        if (mode[index] == '+') {
            flags = (flags & ~O_ACCMODE) | O_RDWR;
            *stream_flags &= STREAM_APPENDING;
        }
        flags |= mode[index] == 'x' ? O_EXCL : mode[index] == 'e' ? O_CLOEXEC : 0;
    }
    return flags;
}

static void add_to_list(FILE *stream) {
    __lock_recursive(&__open_streams_lock);
    stream->next = _IO_list_all;
    _IO_list_all = stream;
    __unlock_recursive(&__open_streams_lock);
}

static void remove_from_list(FILE *stream) {
    __lock_recursive(&__open_streams_lock);
    FILE **link = &_IO_list_all;
    while (*link && *link != stream)
        link = &(*link)->next;
    if (*link)
        *link = stream->next;
    __unlock_recursive(&__open_streams_lock);
}

/* The cookie points at `extra_size` bytes that live as long as the stream. */
FILE *__stream_create(int fd, int flags, size_t extra_size) {
    size_t size = sizeof(FILE) + extra_size;
    FILE *stream = malloc(size < STREAM_BLOCK_SIZE ? STREAM_BLOCK_SIZE : size);
    if (!stream)
        return NULL;
    *stream = (FILE){.flags = flags, .fd = fd, .offset = UNKNOWN_OFFSET, .cookie = stream + 1};
    add_to_list(stream);
    return stream;
}

/* A stream that can only append starts at the end, so that ftell says so. */
static void seek_if_appending(int fd, int stream_flags) {
    if (stream_flags == (STREAM_APPENDING | STREAM_NO_READS))
        SYSCALL(lseek, fd, 0, SEEK_END);
}

static int open_for_stream(const char *path, const char *mode, int *stream_flags) {
    int flags = __parse_stream_mode(mode, stream_flags);
    if (flags < 0)
        return -1;
    int fd = CANCELLABLE_SYSCALL(openat, AT_FDCWD, path, flags, flags & O_CREAT ? NEW_FILE_MODE : 0);
    if (fd >= 0)
        seek_if_appending(fd, *stream_flags);
    return fd;
}

FILE *fopen(const char *path, const char *mode) {
    int flags;
    int fd = open_for_stream(path, mode, &flags);
    FILE *stream = fd < 0 ? NULL : __stream_create(fd, flags, 0);
    if (fd >= 0 && !stream)
        RAW_SYSCALL(close, fd);
    return stream;
}

FILE *fdopen(int fd, const char *mode) {
    int flags;
    int status = __parse_stream_mode(mode, &flags) < 0 ? -1 : SYSCALL(fcntl, fd, F_GETFL);
    if (status < 0)
        return NULL;
    int access = status & O_ACCMODE;
    if ((access == O_RDONLY && !(flags & STREAM_NO_WRITES)) || (access == O_WRONLY && !(flags & STREAM_NO_READS))) {
        errno = EINVAL;
        return NULL;
    }
    if (flags & STREAM_APPENDING && !(status & O_APPEND)) {
        if (SYSCALL(fcntl, fd, F_SETFL, status | O_APPEND) < 0)
            return NULL;
        seek_if_appending(fd, flags);
    }
    return __stream_create(fd, flags, 0);
}

/* Leaves a stream on which every transfer fails. The descriptor is the caller's to close. */
static void retire(FILE *stream) {
    __stream_set_buffer(stream, NULL, 0, false);
    free(stream->pushback);
    stream->pushback = NULL;
    stream->pushback_size = 0;
    stream->flags = STREAM_NO_READS | STREAM_NO_WRITES | (stream->flags & STREAM_CALLER_LOCKS);
    stream->offset = UNKNOWN_OFFSET;
    stream->functions = NULL;
    stream->fd = -1;
}

static int close_stream(FILE *stream) {
    if (stream->fd < 0 && !stream->functions)
        return __fail(EBADF);
    int flushed = __stream_flush_output(stream);
    int closed = __device_close(stream);
    retire(stream);
    return closed ?: flushed;
}

/* popen sets this, so that closing one of its streams waits for the command. */
extern __attribute__((weak)) int (*__after_fclose)(FILE *stream, int result);

int fclose(FILE *stream) {
    remove_from_list(stream);
    int result = LOCKED(stream, close_stream(stream));
    if (&__after_fclose && __after_fclose)
        result = __after_fclose(stream, result);
    if (!__is_standard_stream(stream))
        free(stream);
    return result;
}

/* The new file takes over the old one's descriptor number. */
static FILE *reopen(const char *path, const char *mode, FILE *stream) {
    char own_path[32];
    int old_fd = stream->fd, flags;
    __stream_sync(stream);
    retire(stream);
    if (!path)
        snprintf(own_path, sizeof own_path, "/proc/self/fd/%d", old_fd);
    int fd = open_for_stream(path ?: own_path, mode, &flags);
    if (old_fd >= 0 && fd != old_fd) {
        bool is_moved = fd >= 0 && SYSCALL(dup3, fd, old_fd, strchr(mode, 'e') ? O_CLOEXEC : 0) >= 0;
        if (fd >= 0)
            RAW_SYSCALL(close, fd);
        if (!is_moved)
            RAW_SYSCALL(close, old_fd);
        fd = is_moved ? old_fd : -1;
    }
    if (fd < 0)
        return NULL;
    stream->fd = fd;
    stream->flags = flags | (stream->flags & STREAM_CALLER_LOCKS);
    stream->orientation = NOT_ORIENTED;
    return stream;
}

FILE *freopen(const char *path, const char *mode, FILE *stream) {
    // A standard stream may come back after fclose.
    if (stream->fd < 0 && !stream->functions) {
        remove_from_list(stream);
        add_to_list(stream);
    }
    return LOCKED(stream, reopen(path, mode, stream));
}

ALIAS(fopen64, fopen);
ALIAS(freopen64, freopen);
