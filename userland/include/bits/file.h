#pragma once

typedef struct _IO_FILE FILE;

/* The fields that programs peek at in glibc, in the same places. The library has its own view of the whole. */
#ifndef __LIBRARY_DEFINES_FILE
struct _IO_FILE {
    int _flags;
    char *_IO_read_ptr, *_IO_read_end, *_IO_read_base;
    char *_IO_write_base, *_IO_write_ptr, *_IO_write_end;
    char *_IO_buf_base, *_IO_buf_end;
    char *_IO_save_base, *_IO_backup_base, *_IO_save_end;
    void *_markers;
    struct _IO_FILE *_chain;
    int _fileno;
    int _flags2;
    long _old_offset;
    long _private[2];
    long _offset;
    long _more_private[8];
};
#endif

#define _IO_EOF_SEEN 0x10
#define _IO_ERR_SEEN 0x20
