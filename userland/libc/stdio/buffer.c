#include "internal/exit.h"
#include "internal/stream.h"
#include "internal/syscall.h"
#include <stdlib.h>
#include <sys/stat.h>
#include <termios.h>

#define FIRST_PTY_MAJOR 136
#define LAST_PTY_MAJOR 143

int __stream_fail(FILE *stream, int error) {
    stream->flags |= STREAM_FAILED;
    errno = error;
    return EOF;
}

/* Forgets what the buffer holds. */
void __stream_empty(FILE *stream) {
    stream->parked_next = NULL;
    stream->read_start = stream->read_next = stream->read_end = stream->buffer;
    stream->write_start = stream->write_next = stream->write_end = stream->buffer;
}

void __stream_drop_pushback(FILE *stream) {
    if (!stream->parked_next)
        return;
    stream->read_start = stream->buffer;
    stream->read_next = stream->parked_next;
    stream->read_end = stream->parked_end;
    stream->parked_next = NULL;
}

/* How far the file's offset is ahead of the program. */
size_t __stream_unread(FILE *stream) {
    size_t parked = stream->parked_next ? stream->parked_end - stream->parked_next : 0;
    return parked + (stream->read_end - stream->read_next);
}

void __stream_set_buffer(FILE *stream, char *buffer, size_t size, bool is_borrowed) {
    if (stream->buffer && !(stream->flags & STREAM_BORROWED_BUFFER))
        free(stream->buffer);
    stream->flags &= ~(STREAM_BORROWED_BUFFER | STREAM_WRITING);
    stream->flags |= is_borrowed ? STREAM_BORROWED_BUFFER : 0;
    stream->buffer = buffer;
    stream->buffer_end = buffer + size;
    __stream_empty(stream);
    __stdio_finisher = __finish_streams;
}

static bool is_terminal(int fd, const struct stat *status) {
    unsigned int major = status->st_rdev >> 8 & 0xfff;
    struct termios settings;
    if (!S_ISCHR(status->st_mode))
        return false;
    if (major >= FIRST_PTY_MAJOR && major <= LAST_PTY_MAJOR)
        return true;
    int saved_errno = errno;
    bool answers = tcgetattr(fd, &settings) == 0;
    errno = saved_errno;
    return answers;
}

/* Chooses the size and kind of buffering at the first use of a stream. */
void __stream_need_buffer(FILE *stream) {
    struct stat status;
    size_t size = BUFSIZ;
    char *buffer = NULL;
    if (stream->buffer)
        return;
    if (!(stream->flags & STREAM_UNBUFFERED)) {
        if (stream->fd >= 0 && fstat(stream->fd, &status) == 0) {
            if (is_terminal(stream->fd, &status))
                stream->flags |= STREAM_LINE_BUFFERED;
            if (status.st_blksize > 0 && status.st_blksize < BUFSIZ)
                size = status.st_blksize;
        }
        buffer = malloc(size);
    }
    if (buffer)
        __stream_set_buffer(stream, buffer, size, false);
    else
        __stream_set_buffer(stream, stream->single_byte, 1, true);
}

static int change_buffering(FILE *stream, char *buffer, int mode, size_t size) {
    if (mode != _IOFBF && mode != _IOLBF && mode != _IONBF)
        return EOF;
    stream->flags &= ~(STREAM_LINE_BUFFERED | STREAM_UNBUFFERED);
    if (mode == _IOFBF && !buffer) {
        __stream_need_buffer(stream);
        stream->flags &= ~STREAM_LINE_BUFFERED;
        return 0;
    }
    if (mode == _IOLBF) {
        stream->flags |= STREAM_LINE_BUFFERED;
        if (!buffer)
            return 0;
    }
    if (__stream_sync(stream) == EOF)
        return EOF;
    if (mode == _IONBF || size == 0) {
        stream->flags |= STREAM_UNBUFFERED;
        __stream_set_buffer(stream, stream->single_byte, 1, true);
    } else {
        __stream_set_buffer(stream, buffer, size, true);
    }
    return 0;
}

int setvbuf(FILE *stream, char *buffer, int mode, size_t size) {
    return LOCKED(stream, change_buffering(stream, buffer, mode, size));
}

void setbuffer(FILE *stream, char *buffer, size_t size) {
    setvbuf(stream, buffer, buffer ? _IOFBF : _IONBF, size);
}

void setbuf(FILE *stream, char *buffer) {
    setbuffer(stream, buffer, BUFSIZ);
}

void setlinebuf(FILE *stream) {
    setvbuf(stream, NULL, _IOLBF, 0);
}
