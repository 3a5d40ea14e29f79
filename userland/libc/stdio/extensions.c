#include "internal/stream.h"
#include <stdio_ext.h>

size_t __fbufsize(FILE *stream) {
    return stream->buffer_end - stream->buffer;
}

size_t __fpending(FILE *stream) {
    return stream->write_next - stream->write_start;
}

int __flbf(FILE *stream) {
    return stream->flags & STREAM_LINE_BUFFERED;
}

int __freadable(FILE *stream) {
    return !(stream->flags & STREAM_NO_READS);
}

int __fwritable(FILE *stream) {
    return !(stream->flags & STREAM_NO_WRITES);
}

int __freading(FILE *stream) {
    return !__fwritable(stream) || (!__fwriting(stream) && stream->buffer);
}

int __fwriting(FILE *stream) {
    return stream->flags & (STREAM_NO_READS | STREAM_WRITING);
}

void __fpurge(FILE *stream) {
    __stream_drop_pushback(stream);
    stream->read_next = stream->read_end;
    stream->write_next = stream->write_start;
}

void _flushlbf(void) {
    __flush_streams(STREAM_LINE_BUFFERED);
}

int __fsetlocking(FILE *stream, int type) {
    int previous = stream->flags & STREAM_CALLER_LOCKS ? FSETLOCKING_BYCALLER : FSETLOCKING_INTERNAL;
    if (type == FSETLOCKING_BYCALLER)
        stream->flags |= STREAM_CALLER_LOCKS;
    else if (type == FSETLOCKING_INTERNAL)
        stream->flags &= ~STREAM_CALLER_LOCKS;
    return previous;
}
