/* The library's view of a FILE. Include this before <stdio.h>, whose view has glibc's names for the same places. */
#pragma once

#define __LIBRARY_DEFINES_FILE
#include "internal/lock.h"
#include <errno.h>
#include <stdbool.h>
#include <stdio.h>

/* The values are glibc's, because textbook programs look at them. */
enum {
    STREAM_BORROWED_BUFFER = 0x1,
    STREAM_UNBUFFERED = 0x2,
    STREAM_NO_READS = 0x4,
    STREAM_NO_WRITES = 0x8,
    STREAM_AT_END = 0x10,
    STREAM_FAILED = 0x20,
    STREAM_LINE_BUFFERED = 0x200,
    STREAM_WRITING = 0x800,
    STREAM_APPENDING = 0x1000,
    STREAM_CALLER_LOCKS = 0x8000,
    STREAM_HOLDS_WIDE = 0x10000, /* Wide characters are not encoded. */
    STREAM_IN_MEMORY = 0x20000,  /* exit leaves it alone, since the variables that it updates may be gone. */
};

enum { BYTE_ORIENTED = -1, NOT_ORIENTED = 0, WIDE_ORIENTED = 1 };

#define UNKNOWN_OFFSET (-1)

/* With a smaller buffer than this, a long transfer bypasses it altogether. */
#define SMALLEST_BLOCK 128

/* One buffer serves both directions. The file's own offset always corresponds to read_end. */
struct _IO_FILE {
    int flags;
    char *read_next, *read_end; /* Input that the program has yet to take. */
    char *read_start;
    char *write_start, *write_next; /* Output that the kernel has yet to see. */
    char *write_end;                /* Up to here a byte can be stored without further thought. */
    char *buffer, *buffer_end;
    char *parked_next; /* While pushed-back bytes are being read: the buffer's read_next. Otherwise null. */
    char *pushback;
    char *parked_end;
    void *cookie;
    FILE *next; /* In _IO_list_all. */
    int fd;
    int orientation;
    const cookie_io_functions_t *functions; /* Null for a stream on a descriptor. */
    char single_byte[4];                    /* The buffer of an unbuffered stream. */
    size_t pushback_size;
    off_t offset; /* The file's offset, if a seek has told it. */
    struct __recursive_lock lock;
};

/* Every open stream, newest first. The checker finds unflushed output through this name, which is glibc's. */
extern FILE *_IO_list_all;
extern struct __recursive_lock __open_streams_lock;

#define LOCK_STREAM(stream) (__is_threaded ? __stream_lock(stream) : (void)0)
#define UNLOCK_STREAM(stream) (__is_threaded ? __stream_unlock(stream) : (void)0)
void __stream_lock(FILE *stream);
void __stream_unlock(FILE *stream);

/* Evaluates a call with the stream locked. */
#define LOCKED(stream, call)                                                                                           \
    ({                                                                                                                 \
        LOCK_STREAM(stream);                                                                                           \
        __typeof__(call) locked_result = (call);                                                                       \
        UNLOCK_STREAM(stream);                                                                                         \
        locked_result;                                                                                                 \
    })

/* Fixes the orientation if it is open, and tells whether it is the wanted one. */
#define ORIENT(stream, wanted) (((stream)->orientation ?: ((stream)->orientation = (wanted))) == (wanted))

#define NEXT_BYTE(stream)                                                                                              \
    ((stream)->read_next < (stream)->read_end || __stream_fill(stream) ? (unsigned char)*(stream)->read_next++ : EOF)

/* standard.c */
bool __is_standard_stream(FILE *stream);

/* open.c */
int __parse_stream_mode(const char *mode, int *stream_flags);
FILE *__stream_create(int fd, int flags, size_t extra_size);

/* device.c */
ssize_t __device_read(FILE *stream, char *bytes, size_t size);
size_t __device_write(FILE *stream, const char *bytes, size_t size);
off_t __device_seek(FILE *stream, off_t offset, int whence);
int __device_close(FILE *stream);

/* buffer.c */
int __stream_fail(FILE *stream, int error);
void __stream_set_buffer(FILE *stream, char *buffer, size_t size, bool is_borrowed);
void __stream_need_buffer(FILE *stream);
void __stream_empty(FILE *stream);
void __stream_drop_pushback(FILE *stream);
size_t __stream_unread(FILE *stream);

/* flush.c */
int __stream_flush_output(FILE *stream);
int __stream_stop_writing(FILE *stream);
int __stream_sync(FILE *stream);
int __flush_streams(int required_flags);
void __finish_streams(void);

/* read.c and write.c. These leave orientation to the caller. */
bool __stream_fill(FILE *stream);
int __stream_unget(FILE *stream, int byte);
int __stream_put(FILE *stream, int byte);
size_t __stream_write(FILE *stream, const char *bytes, size_t size);
size_t __stream_write_through(FILE *stream, const char *bytes, size_t size);
