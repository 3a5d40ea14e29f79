#include "internal/stream.h"
#include "internal/syscall.h"

void __stream_lock(FILE *stream) {
    if (!(stream->flags & STREAM_CALLER_LOCKS))
        __lock_recursive(&stream->lock);
}

void __stream_unlock(FILE *stream) {
    if (!(stream->flags & STREAM_CALLER_LOCKS))
        __unlock_recursive(&stream->lock);
}

void flockfile(FILE *stream) {
    __lock_recursive(&stream->lock);
}

int ftrylockfile(FILE *stream) {
    return __trylock_recursive(&stream->lock);
}

void funlockfile(FILE *stream) {
    __unlock_recursive(&stream->lock);
}

void clearerr_unlocked(FILE *stream) {
    stream->flags &= ~(STREAM_AT_END | STREAM_FAILED);
}

void clearerr(FILE *stream) {
    LOCK_STREAM(stream);
    clearerr_unlocked(stream);
    UNLOCK_STREAM(stream);
}

int feof_unlocked(FILE *stream) {
    return (stream->flags & STREAM_AT_END) != 0;
}

int feof(FILE *stream) {
    return LOCKED(stream, feof_unlocked(stream));
}

int ferror_unlocked(FILE *stream) {
    return (stream->flags & STREAM_FAILED) != 0;
}

int ferror(FILE *stream) {
    return LOCKED(stream, ferror_unlocked(stream));
}

int fileno(FILE *stream) {
    return stream->fd < 0 ? __fail(EBADF) : stream->fd;
}

ALIAS(fileno_unlocked, fileno);
