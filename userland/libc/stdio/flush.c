#include "internal/stream.h"
#include "internal/syscall.h"

/* Output that fails is dropped, as in glibc. */
int __stream_flush_output(FILE *stream) {
    size_t size = stream->write_next - stream->write_start;
    return size == 0 || __stream_write_through(stream, stream->write_start, size) == size ? 0 : EOF;
}

int __stream_stop_writing(FILE *stream) {
    if (__stream_flush_output(stream) == EOF)
        return EOF;
    if (stream->flags & STREAM_WRITING)
        stream->read_next = stream->write_end = stream->write_next;
    stream->flags &= ~STREAM_WRITING;
    return 0;
}

/* Brings the file's offset to where the program is. Input from a pipe or terminal cannot be given back, and stays. */
int __stream_sync(FILE *stream) {
    if (__stream_flush_output(stream) == EOF)
        return EOF;
    off_t unread = __stream_unread(stream);
    if (unread > 0 && __device_seek(stream, -unread, SEEK_CUR) >= 0) {
        __stream_drop_pushback(stream);
        stream->read_end = stream->read_next;
    } else if (unread > 0 && errno != ESPIPE) {
        return EOF;
    }
    stream->offset = UNKNOWN_OFFSET;
    return 0;
}

/* Flushes the output of each stream that has all of the flags. */
int __flush_streams(int required_flags) {
    int result = 0;
    __lock_recursive(&__open_streams_lock);
    for (FILE *stream = _IO_list_all; stream; stream = stream->next)
        if ((stream->flags & required_flags) == required_flags && LOCKED(stream, __stream_flush_output(stream)) == EOF)
            result = EOF;
    __unlock_recursive(&__open_streams_lock);
    return result;
}

/* Takes no locks, since another thread may be waiting for input with one held. Giving unread input back moves an offset
 * that a parent process may share. */
void __finish_streams(void) {
    for (FILE *stream = _IO_list_all; stream; stream = stream->next)
        if (!(stream->flags & STREAM_IN_MEMORY))
            __stream_flush_output(stream);
    for (FILE *stream = _IO_list_all; stream; stream = stream->next)
        if (stream->orientation != NOT_ORIENTED && !(stream->flags & (STREAM_UNBUFFERED | STREAM_IN_MEMORY)))
            __stream_sync(stream);
}

int fflush_unlocked(FILE *stream) {
    return stream ? __stream_sync(stream) : __flush_streams(STREAM_WRITING);
}

int fflush(FILE *stream) {
    return stream ? LOCKED(stream, fflush_unlocked(stream)) : fflush_unlocked(NULL);
}

int fcloseall(void) {
    int result = __flush_streams(STREAM_WRITING);
    __finish_streams();
    return result;
}
