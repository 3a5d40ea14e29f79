#include "internal/format.h"
#include "internal/stream.h"
#include "internal/syscall.h"
#include "internal/traits.h"
#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* A longer result is formatted on the heap. */
#define SCRATCH_SIZE 2048
#define PLAIN_SIZE 96

static bool write_piece(FILE *stream, const char *text, int start, int end) {
    return start == end || __stream_write(stream, text + start, end - start) == end - start;
}

/* A buffered stream gets each literal run and conversion by itself, which decides where lines are flushed. An
 * unbuffered one gets all at once, unless the call stands for puts. */
static bool write_pieces(FILE *stream, const char *text, const struct format_report *report) {
    bool is_puts = report->piece_count == 1 && report->piece_ends[0] == report->length - 1;
    int start = 0;
    if (!(stream->flags & STREAM_UNBUFFERED) || is_puts)
        for (int piece = 0; piece < report->piece_count; start = report->piece_ends[piece++])
            if (!write_piece(stream, text, start, report->piece_ends[piece]))
                return false;
    return write_piece(stream, text, start, report->length);
}

static int print_through_scratch(FILE *stream, const char *format, va_list arguments, int options) {
    char scratch[SCRATCH_SIZE], *text = scratch;
    struct format_report report;
    int error = errno;
    if (!ORIENT(stream, BYTE_ORIENTED))
        return -1;
    if (stream->flags & STREAM_NO_WRITES)
        return __stream_fail(stream, EBADF);
    int result = __host_format(text, sizeof scratch, format, arguments, error, options, &report);
    if (report.length > sizeof scratch) {
        int capacity = report.length;
        if (!(text = malloc(capacity)))
            return -1;
        result = __host_format(text, capacity, format, arguments, error, options, &report);
        // Another thread has lengthened a string meanwhile.
        if (report.length > capacity)
            report = (struct format_report){.length = capacity};
    }
    bool is_written = write_pieces(stream, text, &report);
    if (text != scratch)
        free(text);
    return !is_written ? -1 : result < 0 ? __fail(-result) : result;
}

static int print(FILE *stream, const char *format, va_list arguments, int options) {
    LOCK_STREAM(stream);
    long room = stream->write_end - stream->write_next;
    int length = -1;
    if (room > 0 && format && stream->orientation == BYTE_ORIENTED && !(stream->flags & STREAM_LINE_BUFFERED) &&
        (length = __format_plain(stream->write_next, room, format, arguments)) < 0)
        length = __host_format(stream->write_next, room, format, arguments, __errno, options | LOCALE_OPTIONS, NULL);
    if (length >= 0 && length <= room)
        stream->write_next += length;
    else
        length = print_through_scratch(stream, format, arguments, options | LOCALE_OPTIONS);
    UNLOCK_STREAM(stream);
    return length;
}

TRAIT(prints) int vfprintf(FILE *stream, const char *format, va_list arguments) {
    return print(stream, format, arguments, 0);
}

TRAIT(prints) int vprintf(const char *format, va_list arguments) {
    return print(stdout, format, arguments, 0);
}

TRAIT(prints) int fprintf(FILE *stream, const char *format, ...) {
    RETURN_WITH_ARGUMENTS(format, print(stream, format, arguments, 0));
}

TRAIT(prints) int printf(const char *format, ...) {
    RETURN_WITH_ARGUMENTS(format, print(stdout, format, arguments, FORMAT_MAY_BE_PUTS));
}

int vdprintf(int fd, const char *format, va_list arguments) {
    FILE stream = {.flags = STREAM_NO_READS | STREAM_UNBUFFERED, .fd = fd, .offset = UNKNOWN_OFFSET};
    return print_through_scratch(&stream, format, arguments, LOCALE_OPTIONS);
}

int dprintf(int fd, const char *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vdprintf(fd, format, arguments));
}

TRAIT(worksOnBytes) int vsnprintf(char *buffer, size_t size, const char *format, va_list arguments) {
    // Not in place, since programs do append with sprintf(text, "%s...", text).
    char text[PLAIN_SIZE];
    int length = format ? __format_plain(text, sizeof text - 1, format, arguments) : -1;
    if (length >= 0 && length < size) {
        text[length] = '\0';
        memcpy(buffer, text, length + 1);
        return length;
    }
    int options = LOCALE_OPTIONS | (size > 0 ? FORMAT_TERMINATED : 0);
    int result = __host_format(buffer, size > 0 ? size - 1 : 0, format, arguments, __errno, options, NULL);
    return result < 0 ? __fail(-result) : result;
}

TRAIT(worksOnBytes) int snprintf(char *buffer, size_t size, const char *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vsnprintf(buffer, size, format, arguments));
}

TRAIT(worksOnBytes) int vsprintf(char *buffer, const char *format, va_list arguments) {
    return vsnprintf(buffer, INT_MAX, format, arguments);
}

TRAIT(worksOnBytes) int sprintf(char *buffer, const char *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vsnprintf(buffer, INT_MAX, format, arguments));
}

TRAIT(givesBlock) int vasprintf(char **result, const char *format, va_list arguments) {
    int length = vsnprintf(NULL, 0, format, arguments);
    char *text = length < 0 ? NULL : malloc(length + 1L);
    if (!text)
        return -1;
    *result = text;
    return vsnprintf(text, length + 1L, format, arguments);
}

TRAIT(givesBlock) int asprintf(char **result, const char *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vasprintf(result, format, arguments));
}
