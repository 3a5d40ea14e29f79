#include "internal/stream.h"
#include "internal/syscall.h"
#include "internal/traits.h"
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define FIRST_LINE_CAPACITY 120

/* How many buffered bytes belong to the line, up to `limit`. Reads more if there are none. */
static size_t line_piece(FILE *stream, int delimiter, size_t limit, bool *is_last) {
    if (stream->read_next == stream->read_end && !__stream_fill(stream)) {
        *is_last = true;
        return 0;
    }
    size_t available = stream->read_end - stream->read_next;
    size_t count = available < limit ? available : limit;
    const char *found = memchr(stream->read_next, delimiter, count);
    *is_last = found || count == limit;
    return found ? found + 1 - stream->read_next : count;
}

static char *take(FILE *stream, char *destination, size_t count) {
    memcpy(destination, stream->read_next, count);
    stream->read_next += count;
    return destination + count;
}

/* Returns the end of what was read, or null if that is nothing or a new error has spoilt it. */
static char *read_line(FILE *stream, char *buffer, size_t limit) {
    int earlier_failure = stream->flags & STREAM_FAILED;
    char *end = buffer;
    stream->flags &= ~STREAM_FAILED;
    for (bool is_last = false; !is_last;)
        end = take(stream, end, line_piece(stream, '\n', limit - (end - buffer), &is_last));
    bool is_spoilt = stream->flags & STREAM_FAILED && errno != EAGAIN;
    stream->flags |= earlier_failure;
    return end == buffer || is_spoilt ? NULL : end;
}

char *fgets_unlocked(char *buffer, int size, FILE *stream) {
    char *end = size > 1 ? read_line(stream, buffer, size - 1) : size == 1 ? buffer : NULL;
    if (!end)
        return NULL;
    *end = '\0';
    return buffer;
}

char *fgets(char *buffer, int size, FILE *stream) {
    return LOCKED(stream, fgets_unlocked(buffer, size, stream));
}

char *gets(char *buffer) {
    char *end = LOCKED(stdin, read_line(stdin, buffer, SIZE_MAX));
    if (!end)
        return NULL;
    end[end[-1] == '\n' ? -1 : 0] = '\0';
    return buffer;
}

static bool reserve(char **line, size_t *capacity, size_t needed) {
    if (needed <= *capacity)
        return true;
    size_t size = needed < 2 * *capacity ? 2 * *capacity : needed;
    char *larger = realloc(*line, size);
    if (larger) {
        *line = larger;
        *capacity = size;
    }
    return larger != NULL;
}

static ssize_t read_delimited(char **line, size_t *capacity, int delimiter, FILE *stream) {
    size_t length = 0;
    if (stream->flags & STREAM_FAILED)
        return -1;
    if (!*line || *capacity == 0) {
        *capacity = FIRST_LINE_CAPACITY;
        *line = malloc(*capacity);
        if (!*line)
            return -1;
    }
    for (bool is_last = false; !is_last;) {
        size_t count = line_piece(stream, delimiter, SIZE_MAX, &is_last);
        if (!reserve(line, capacity, length + count + 1))
            return -1;
        take(stream, *line + length, count);
        length += count;
    }
    if (length == 0)
        return -1;
    (*line)[length] = '\0';
    return length;
}

TRAIT(givesBlock) ssize_t getdelim(char **line, size_t *capacity, int delimiter, FILE *stream) {
    if (!line || !capacity)
        return __fail(EINVAL);
    return LOCKED(stream, read_delimited(line, capacity, delimiter, stream));
}

TRAIT(givesBlock) ssize_t getline(char **line, size_t *capacity, FILE *stream) {
    return getdelim(line, capacity, '\n', stream);
}
