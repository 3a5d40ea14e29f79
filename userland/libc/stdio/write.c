#include "internal/stream.h"
#include "internal/syscall.h"
#include <string.h>

static bool checks_each_byte(FILE *stream) {
    return stream->flags & (STREAM_LINE_BUFFERED | STREAM_UNBUFFERED);
}

/* Writes at the place of write_start in the file, and leaves the buffer empty. */
size_t __stream_write_through(FILE *stream, const char *bytes, size_t size) {
    if (stream->flags & STREAM_APPENDING) {
        stream->offset = UNKNOWN_OFFSET;
    } else if (stream->read_end != stream->write_start) {
        off_t offset = __device_seek(stream, stream->write_start - stream->read_end, SEEK_CUR);
        if (offset < 0)
            return 0;
        stream->offset = offset;
    }
    size_t count = __device_write(stream, bytes, size);
    __stream_empty(stream);
    if (!checks_each_byte(stream))
        stream->write_end = stream->buffer_end;
    return count;
}

/* Output begins in the buffer where input has got to. */
static int start_writing(FILE *stream) {
    if (stream->flags & STREAM_NO_WRITES)
        return __stream_fail(stream, EBADF);
    if (stream->flags & STREAM_WRITING)
        return 0;
    __stream_need_buffer(stream);
    size_t unread = __stream_unread(stream);
    __stream_drop_pushback(stream);
    char *start = unread < stream->read_end - stream->buffer ? stream->read_end - unread : stream->buffer;
    if (start == stream->buffer_end)
        start = stream->read_end = stream->buffer;
    stream->write_start = stream->write_next = start;
    stream->write_end = checks_each_byte(stream) ? start : stream->buffer_end;
    stream->read_start = stream->read_next = stream->read_end;
    stream->flags |= STREAM_WRITING;
    return 0;
}

int __stream_put(FILE *stream, int byte) {
    if (stream->write_next < stream->write_end)
        return (unsigned char)(*stream->write_next++ = byte);
    if (start_writing(stream) == EOF)
        return EOF;
    if (stream->write_next == stream->buffer_end && __stream_flush_output(stream) == EOF)
        return EOF;
    *stream->write_next++ = byte;
    bool is_due = stream->flags & STREAM_UNBUFFERED || (stream->flags & STREAM_LINE_BUFFERED && (char)byte == '\n');
    return is_due && __stream_flush_output(stream) == EOF ? EOF : (unsigned char)byte;
}

static void append(FILE *stream, const char *bytes, size_t size) {
    stream->write_next = (char *)memcpy(stream->write_next, bytes, size) + size;
}

/* After the buffer has been flushed: whole blocks bypass it, and the rest goes in. */
static size_t write_remainder(FILE *stream, const char *bytes, size_t size) {
    size_t block = stream->buffer_end - stream->buffer;
    size_t direct = block < SMALLEST_BLOCK ? size : size - size % block;
    size_t done = direct > 0 ? __stream_write_through(stream, bytes, direct) : 0;
    if (done < direct)
        return done;
    if (stream->write_end - stream->write_next >= (long)(size - done)) {
        append(stream, bytes + done, size - done);
        return size;
    }
    while (done < size && __stream_put(stream, bytes[done]) != EOF)
        done++;
    return done;
}

size_t __stream_write(FILE *stream, const char *bytes, size_t size) {
    size_t room = stream->write_end > stream->write_next ? stream->write_end - stream->write_next : 0;
    bool ends_line = false;
    if (stream->flags & STREAM_LINE_BUFFERED && stream->flags & STREAM_WRITING) {
        room = stream->buffer_end - stream->write_next;
        const char *newline = size <= room ? memrchr(bytes, '\n', size) : NULL;
        if ((ends_line = newline != NULL))
            room = newline + 1 - bytes;
    }
    size_t done = size < room ? size : room;
    if (done > 0)
        append(stream, bytes, done);
    if (done == size && !ends_line)
        return size;
    if (start_writing(stream) == EOF || __stream_flush_output(stream) == EOF)
        return done == size ? 0 : done;
    return done + write_remainder(stream, bytes + done, size - done);
}

int fputc_unlocked(int c, FILE *stream) {
    if (stream->write_next < stream->write_end)
        return (unsigned char)(*stream->write_next++ = c);
    return ORIENT(stream, BYTE_ORIENTED) ? __stream_put(stream, c) : EOF;
}

int fputc(int c, FILE *stream) {
    if (!__is_threaded && stream->write_next < stream->write_end)
        return (unsigned char)(*stream->write_next++ = c);
    return LOCKED(stream, fputc_unlocked(c, stream));
}

int putchar(int c) {
    FILE *stream = stdout;
    if (!__is_threaded && stream->write_next < stream->write_end)
        return (unsigned char)(*stream->write_next++ = c);
    return fputc(c, stream);
}

int putchar_unlocked(int c) {
    return fputc_unlocked(c, stdout);
}

size_t fwrite_unlocked(const void *buffer, size_t size, size_t count, FILE *stream) {
    size_t total = size * count;
    if (total == 0 || !ORIENT(stream, BYTE_ORIENTED))
        return 0;
    size_t done = __stream_write(stream, buffer, total);
    return done == total ? count : done / size;
}

size_t fwrite(const void *buffer, size_t size, size_t count, FILE *stream) {
    return LOCKED(stream, fwrite_unlocked(buffer, size, count, stream));
}

int fputs_unlocked(const char *text, FILE *stream) {
    size_t length = strlen(text);
    return ORIENT(stream, BYTE_ORIENTED) && __stream_write(stream, text, length) == length ? 1 : EOF;
}

int fputs(const char *text, FILE *stream) {
    return LOCKED(stream, fputs_unlocked(text, stream));
}

static int put_line(FILE *stream, const char *text, size_t length) {
    if (!ORIENT(stream, BYTE_ORIENTED) || __stream_write(stream, text, length) < length)
        return EOF;
    return __stream_put(stream, '\n') == EOF ? EOF : length + 1;
}

int puts(const char *text) {
    size_t length = strlen(text);
    FILE *stream = stdout;
    return LOCKED(stream, put_line(stream, text, length));
}

int putw(int word, FILE *stream) {
    return fwrite(&word, sizeof word, 1, stream) == 1 ? 0 : EOF;
}

ALIAS(putc, fputc);
ALIAS(putc_unlocked, fputc_unlocked);
