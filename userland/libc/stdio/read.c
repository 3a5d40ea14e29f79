#include "internal/stream.h"
#include "internal/syscall.h"
#include <stdlib.h>
#include <string.h>

#define FIRST_PUSHBACK_SIZE 128

/* Before waiting for a person, show the prompt. */
static void flush_prompt(FILE *stream) {
    FILE *output = stdout;
    if (stream->flags & (STREAM_LINE_BUFFERED | STREAM_UNBUFFERED) && output->flags & STREAM_LINE_BUFFERED)
        LOCKED(output, __stream_flush_output(output));
}

/* Tells whether there is input without asking the file. */
static bool has_buffered_input(FILE *stream) {
    if (stream->read_next == stream->read_end)
        __stream_drop_pushback(stream);
    return stream->read_next < stream->read_end;
}

/* Makes sure that there is a byte at read_next. End of file lasts until it is cleared. */
bool __stream_fill(FILE *stream) {
    if (stream->orientation == NOT_ORIENTED)
        stream->orientation = BYTE_ORIENTED;
    if (__stream_stop_writing(stream) == EOF)
        return false;
    if (has_buffered_input(stream))
        return true;
    if (stream->flags & STREAM_AT_END)
        return false;
    if (stream->flags & STREAM_NO_READS) {
        __stream_fail(stream, EBADF);
        return false;
    }
    __stream_need_buffer(stream);
    flush_prompt(stream);
    __stream_empty(stream);
    ssize_t count = __device_read(stream, stream->buffer, stream->buffer_end - stream->buffer);
    if (count > 0)
        stream->read_end += count;
    return count > 0;
}

/* Pushed-back bytes grow down from the end of their own area. */
static bool make_room_for_pushback(FILE *stream) {
    size_t held = stream->parked_next ? stream->read_end - stream->read_next : 0;
    if (held == stream->pushback_size) {
        size_t size = held ? 2 * held : FIRST_PUSHBACK_SIZE;
        char *area = malloc(size);
        if (!area)
            return false;
        memcpy(area + size - held, stream->read_next, held);
        free(stream->pushback);
        stream->pushback = area;
        stream->pushback_size = size;
    }
    if (!stream->parked_next) {
        stream->parked_next = stream->read_next;
        stream->parked_end = stream->read_end;
    }
    stream->read_end = stream->pushback + stream->pushback_size;
    stream->read_start = stream->read_next = stream->read_end - held;
    return true;
}

int __stream_unget(FILE *stream, int byte) {
    if (stream->read_next > stream->read_start && stream->read_next[-1] == (char)byte) {
        stream->read_next--;
    } else {
        __stream_need_buffer(stream);
        if (__stream_stop_writing(stream) == EOF || !make_room_for_pushback(stream))
            return EOF;
        *(stream->read_start = --stream->read_next) = byte;
    }
    stream->flags &= ~STREAM_AT_END;
    return (unsigned char)byte;
}

int ungetc(int c, FILE *stream) {
    return c == EOF ? EOF : LOCKED(stream, __stream_unget(stream, c));
}

int fgetc_unlocked(FILE *stream) {
    return NEXT_BYTE(stream);
}

static int read_byte_locked(FILE *stream) {
    return LOCKED(stream, fgetc_unlocked(stream));
}

int fgetc(FILE *stream) {
    char *next;
    if (__is_threaded || (next = stream->read_next) >= stream->read_end)
        return read_byte_locked(stream);
    stream->read_next = next + 1;
    return (unsigned char)*next;
}

int getchar(void) {
    FILE *stream = stdin;
    return __is_threaded ? fgetc(stream) : NEXT_BYTE(stream);
}

int getchar_unlocked(void) {
    return fgetc_unlocked(stdin);
}

static size_t take_buffered(FILE *stream, char *bytes, size_t wanted) {
    size_t available = stream->read_end - stream->read_next;
    size_t count = wanted < available ? wanted : available;
    memcpy(bytes, stream->read_next, count);
    stream->read_next += count;
    return count;
}

/* Whole blocks go straight into the caller's memory. Returns how many bytes came, which is none only at the end. */
static size_t read_some(FILE *stream, char *bytes, size_t wanted) {
    size_t block = stream->buffer_end - stream->buffer;
    if (wanted < block || has_buffered_input(stream))
        return __stream_fill(stream) ? take_buffered(stream, bytes, wanted) : 0;
    __stream_empty(stream);
    ssize_t count = __device_read(stream, bytes, block < SMALLEST_BLOCK ? wanted : wanted - wanted % block);
    return count < 0 ? 0 : count;
}

size_t fread_unlocked(void *buffer, size_t size, size_t count, FILE *stream) {
    size_t total = size * count, done = 0, step;
    if (total == 0)
        return 0;
    if (total <= stream->read_end - stream->read_next) {
        take_buffered(stream, buffer, total);
        return count;
    }
    __stream_need_buffer(stream);
    if (__stream_stop_writing(stream) == EOF)
        return 0;
    while (done < total && (step = read_some(stream, (char *)buffer + done, total - done)) > 0)
        done += step;
    return done / size;
}

size_t fread(void *buffer, size_t size, size_t count, FILE *stream) {
    return LOCKED(stream, fread_unlocked(buffer, size, count, stream));
}

int getw(FILE *stream) {
    int word;
    return fread(&word, sizeof word, 1, stream) == 1 ? word : EOF;
}

ALIAS(getc, fgetc);
ALIAS(getc_unlocked, fgetc_unlocked);
