#include "internal/stream.h"
#include "internal/syscall.h"
#include <sys/stat.h>

static int seek_file(FILE *stream, off_t offset, int whence) {
    off_t result = __device_seek(stream, offset, whence);
    if (result < 0)
        return -1;
    // The functions of a cookie may move without telling.
    stream->offset = stream->functions ? UNKNOWN_OFFSET : result;
    __stream_empty(stream);
    return 0;
}

static bool seek_within_buffer(FILE *stream, off_t target) {
    off_t start = stream->offset - (stream->read_end - stream->buffer);
    if (stream->offset == UNKNOWN_OFFSET || target < start || target >= stream->offset)
        return false;
    stream->read_start = stream->write_start = stream->write_next = stream->write_end = stream->buffer;
    stream->read_next = stream->buffer + (target - start);
    // Another process may have moved the shared offset.
    __device_seek(stream, stream->offset, SEEK_SET);
    return true;
}

/* Goes to the start of the target's block and reads from there: only up to the target if the buffer was idle. */
static int seek_by_reading(FILE *stream, off_t target, bool was_idle) {
    size_t block = stream->buffer_end - stream->buffer;
    off_t distance = target % block;
    if (seek_file(stream, target - distance, SEEK_SET) < 0)
        return -1;
    if (distance == 0)
        return 0;
    ssize_t count = SYSCALL(read, stream->fd, stream->buffer, was_idle ? distance : block);
    if (count < distance)
        return seek_file(stream, count < 0 ? distance : distance - count, SEEK_CUR);
    stream->read_next += distance;
    stream->read_end += count;
    stream->offset += count;
    return 0;
}

static int move(FILE *stream, off_t offset, int whence) {
    struct stat status;
    if (whence == SEEK_CUR && stream->parked_next)
        offset -= stream->read_end - stream->read_next;
    __stream_drop_pushback(stream);
    bool was_idle = stream->read_start == stream->read_end && stream->write_start == stream->write_next;
    if (__stream_stop_writing(stream) == EOF)
        return -1;
    __stream_need_buffer(stream);
    if (whence == SEEK_CUR) {
        offset -= __stream_unread(stream);
        if (stream->offset == UNKNOWN_OFFSET)
            return seek_file(stream, offset, whence);
        if ((offset += stream->offset) < 0)
            return __fail(EINVAL);
    } else if (whence == SEEK_END) {
        if (stream->functions || fstat(stream->fd, &status) < 0 || !S_ISREG(status.st_mode))
            return seek_file(stream, offset, whence);
        offset += status.st_size;
    }
    if (seek_within_buffer(stream, offset))
        return 0;
    if (stream->flags & STREAM_NO_READS || stream->functions || offset < 0)
        return seek_file(stream, offset, SEEK_SET);
    return seek_by_reading(stream, offset, was_idle);
}

int fseek(FILE *stream, long offset, int whence) {
    LOCK_STREAM(stream);
    int result = whence < SEEK_SET || whence > SEEK_END ? __fail(EINVAL) : move(stream, offset, whence);
    if (result == 0)
        stream->flags &= ~STREAM_AT_END;
    UNLOCK_STREAM(stream);
    return result;
}

static off_t position(FILE *stream) {
    bool has_output = stream->write_next > stream->write_start;
    if (has_output && stream->flags & STREAM_APPENDING) {
        off_t end = __device_seek(stream, 0, SEEK_END);
        return end < 0 ? -1 : end + (stream->write_next - stream->write_start);
    }
    off_t offset = stream->offset != UNKNOWN_OFFSET ? stream->offset : __device_seek(stream, 0, SEEK_CUR);
    if (offset < 0)
        return -1;
    offset += has_output ? stream->write_next - stream->read_end : -__stream_unread(stream);
    return offset < 0 ? __fail(EINVAL) : offset;
}

long ftell(FILE *stream) {
    return LOCKED(stream, position(stream));
}

void rewind(FILE *stream) {
    fseek(stream, 0, SEEK_SET);
    clearerr(stream);
}

int fgetpos(FILE *stream, fpos_t *saved) {
    off_t offset = ftell(stream);
    if (offset >= 0)
        *saved = (fpos_t){offset};
    return offset < 0 ? -1 : 0;
}

int fsetpos(FILE *stream, const fpos_t *saved) {
    return fseek(stream, saved->__pos, SEEK_SET);
}

ALIAS(fseeko, fseek);
ALIAS(fseeko64, fseek);
ALIAS(ftello, ftell);
ALIAS(ftello64, ftell);
ALIAS(fgetpos64, fgetpos);
ALIAS(fsetpos64, fsetpos);
