#include "internal/stream.h"
#include "internal/syscall.h"
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define NO_DESCRIPTOR (-2)

struct memory_file {
    char *bytes;
    size_t capacity, length, position;
    bool appends, owns_bytes;
    /* For a file that grows: the size of a character, and the program's variables. */
    size_t unit;
    char **published_bytes;
    size_t *published_count;
};

static FILE *open_custom(const char *mode, const cookie_io_functions_t *functions, size_t extra_size) {
    int flags;
    FILE *stream = __parse_stream_mode(mode, &flags) < 0 ? NULL : __stream_create(NO_DESCRIPTOR, flags, extra_size);
    if (stream)
        stream->functions = functions;
    return stream;
}

FILE *fopencookie(void *cookie, const char *mode, cookie_io_functions_t functions) {
    FILE *stream = open_custom(mode, NULL, sizeof functions);
    if (stream) {
        stream->functions = memcpy(stream->cookie, &functions, sizeof functions);
        stream->cookie = cookie;
    }
    return stream;
}

static ssize_t read_memory(void *cookie, char *buffer, size_t size) {
    struct memory_file *file = cookie;
    size_t available = file->position < file->length ? file->length - file->position : 0;
    size_t count = size < available ? size : available;
    memcpy(buffer, file->bytes + file->position, count);
    file->position += count;
    return count;
}

/* Text that lengthens the file is followed by a zero, which takes the last byte if the file is full. */
static ssize_t write_fixed(void *cookie, const char *buffer, size_t size) {
    struct memory_file *file = cookie;
    size_t start = file->appends ? file->length : file->position, room = file->capacity - start;
    bool needs_terminator = buffer[size - 1] != '\0';
    if (size > room && file->position + needs_terminator >= file->capacity) {
        errno = ENOSPC;
        return 0;
    }
    size_t count = size < room ? size : room;
    memcpy(file->bytes + start, buffer, count);
    file->position = start + count;
    if (file->position > file->length) {
        file->length = file->position;
        if (needs_terminator && (count < room || !file->appends))
            file->bytes[count < room ? file->length : file->length - 1] = '\0';
    }
    return count;
}

static off_t target_of(const struct memory_file *file, off_t distance, int whence) {
    return distance + (whence == SEEK_SET ? 0 : whence == SEEK_CUR ? file->position : file->length);
}

static int seek_fixed(void *cookie, off_t *offset, int whence) {
    struct memory_file *file = cookie;
    off_t target = target_of(file, *offset, whence);
    if (target < 0 || target > file->capacity)
        return __fail(EINVAL);
    *offset = file->position = target;
    return 0;
}

static int close_fixed(void *cookie) {
    struct memory_file *file = cookie;
    if (file->owns_bytes)
        free(file->bytes);
    return 0;
}

FILE *fmemopen(void *buffer, size_t size, const char *mode) {
    static const cookie_io_functions_t functions = {read_memory, write_fixed, seek_fixed, close_fixed};
    struct memory_file file = {buffer ?: calloc(1, size), size, .appends = *mode == 'a', .owns_bytes = !buffer};
    FILE *stream = file.bytes ? open_custom(mode, &functions, sizeof file) : NULL;
    if (!stream) {
        close_fixed(&file);
        return NULL;
    }
    if (mode[0] == 'w' && mode[1] == '+' && size > 0)
        file.bytes[0] = '\0';
    file.length = *mode == 'r' ? size : file.appends ? strnlen(file.bytes, size) : 0;
    file.position = file.appends ? file.length : 0;
    memcpy(stream->cookie, &file, sizeof file);
    return stream;
}

/* Everything beyond the length is zero, and there is always room for a terminator. */
static bool move_growing(struct memory_file *file, size_t position) {
    if (position + file->unit > file->capacity) {
        size_t capacity = position + file->unit + file->capacity;
        char *larger = realloc(file->bytes, capacity);
        if (!larger)
            return false;
        memset(larger + file->capacity, 0, capacity - file->capacity);
        file->bytes = larger;
        file->capacity = capacity;
    }
    file->position = position;
    if (position > file->length)
        file->length = position;
    *file->published_bytes = file->bytes;
    *file->published_count = position / file->unit;
    return true;
}

static ssize_t write_growing(void *cookie, const char *buffer, size_t size) {
    struct memory_file *file = cookie;
    if (!move_growing(file, file->position + size))
        return 0;
    memcpy(file->bytes + file->position - size, buffer, size);
    return size;
}

static int seek_growing(void *cookie, off_t *offset, int whence) {
    struct memory_file *file = cookie;
    off_t target = target_of(file, *offset * file->unit, whence);
    if (target < 0)
        return __fail(EINVAL);
    *offset = target / file->unit;
    return move_growing(file, target) ? 0 : -1;
}

static int close_growing(void *cookie) {
    struct memory_file *file = cookie;
    memset(file->bytes + file->position, 0, file->unit);
    *file->published_bytes = realloc(file->bytes, file->position + file->unit) ?: file->bytes;
    *file->published_count = file->position / file->unit;
    return 0;
}

static FILE *open_growing(char **buffer, size_t *size, size_t unit) {
    static const cookie_io_functions_t functions = {NULL, write_growing, seek_growing, close_growing};
    struct memory_file file = {.unit = unit, .published_bytes = buffer, .published_count = size};
    FILE *stream = move_growing(&file, 0) ? open_custom("w", &functions, sizeof file) : NULL;
    if (!stream) {
        free(file.bytes);
        return NULL;
    }
    memcpy(stream->cookie, &file, sizeof file);
    stream->flags |= STREAM_IN_MEMORY;
    return stream;
}

FILE *open_memstream(char **buffer, size_t *size) {
    return open_growing(buffer, size, 1);
}

FILE *open_wmemstream(wchar_t **buffer, size_t *size) {
    FILE *stream = open_growing((char **)buffer, size, sizeof(wchar_t));
    if (stream) {
        stream->flags |= STREAM_UNBUFFERED | STREAM_HOLDS_WIDE;
        stream->orientation = WIDE_ORIENTED;
    }
    return stream;
}
