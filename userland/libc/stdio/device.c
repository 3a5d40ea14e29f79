/* What lies under a stream: a descriptor, or the functions given to fopencookie. */
#include "internal/stream.h"
#include "internal/syscall.h"

/* Marks the stream on end of file and on failure. */
ssize_t __device_read(FILE *stream, char *bytes, size_t size) {
    const cookie_io_functions_t *functions = stream->functions;
    ssize_t count = !functions        ? CANCELLABLE_SYSCALL(read, stream->fd, bytes, size)
                    : functions->read ? functions->read(stream->cookie, bytes, size)
                                      : -1;
    if (count <= 0) {
        stream->flags |= count == 0 ? STREAM_AT_END : STREAM_FAILED;
        stream->offset = UNKNOWN_OFFSET;
    } else if (stream->offset != UNKNOWN_OFFSET) {
        stream->offset += count;
    }
    return count;
}

static size_t write_all(int fd, const char *bytes, size_t size) {
    size_t done = 0;
    while (done < size) {
        ssize_t count = CANCELLABLE_SYSCALL(write, fd, bytes + done, size - done);
        if (count < 0)
            break;
        done += count;
    }
    return done;
}

size_t __device_write(FILE *stream, const char *bytes, size_t size) {
    const cookie_io_functions_t *functions = stream->functions;
    ssize_t count = !functions         ? write_all(stream->fd, bytes, size)
                    : functions->write ? functions->write(stream->cookie, bytes, size)
                                       : 0;
    if (count < 0)
        count = 0;
    if (count < size)
        stream->flags |= STREAM_FAILED;
    if (stream->offset != UNKNOWN_OFFSET)
        stream->offset += count;
    return count;
}

off_t __device_seek(FILE *stream, off_t offset, int whence) {
    const cookie_io_functions_t *functions = stream->functions;
    if (!functions)
        return SYSCALL(lseek, stream->fd, offset, whence);
    return functions->seek && functions->seek(stream->cookie, &offset, whence) != -1 ? offset : -1;
}

int __device_close(FILE *stream) {
    const cookie_io_functions_t *functions = stream->functions;
    if (!functions)
        return SYSCALL(close, stream->fd);
    return functions->close ? functions->close(stream->cookie) : 0;
}
