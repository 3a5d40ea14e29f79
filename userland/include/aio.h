#pragma once

#include <bits/sigevent.h>
#include <bits/timespec.h>
#include <sys/types.h>

struct aiocb {
    int aio_fildes;
    int aio_lio_opcode;
    int aio_reqprio;
    volatile void *aio_buf;
    size_t aio_nbytes;
    struct sigevent aio_sigevent;
    long __unused[2];
    int __error_code;
    ssize_t __return_value;
    off_t aio_offset;
    char __reserved[32];
};

#define AIO_CANCELED 0
#define AIO_NOTCANCELED 1
#define AIO_ALLDONE 2
#define LIO_READ 0
#define LIO_WRITE 1
#define LIO_NOP 2
#define LIO_WAIT 0
#define LIO_NOWAIT 1

int aio_read(struct aiocb *control);
int aio_write(struct aiocb *control);
int aio_fsync(int operation, struct aiocb *control);
int lio_listio(int mode, struct aiocb *const list[], int count, struct sigevent *event);
int aio_error(const struct aiocb *control);
ssize_t aio_return(struct aiocb *control);
int aio_cancel(int fd, struct aiocb *control);
int aio_suspend(const struct aiocb *const list[], int count, const struct timespec *timeout);

#ifdef __USE_GNU
struct aioinit {
    int aio_threads;
    int aio_num;
    int aio_locks;
    int aio_usedba;
    int aio_debug;
    int aio_numusers;
    int aio_idle_time;
    int aio_reserved;
};

void aio_init(const struct aioinit *settings);
#endif
