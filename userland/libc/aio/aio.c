#include "aio/requests.h"
#include "internal/cancel.h"
#include "internal/syscall.h"
#include "internal/time-units.h"
#include <fcntl.h>
#include <linux/futex.h>
#include <stdlib.h>
#include <time.h>

static int submit_one(struct aiocb *control, int operation) {
    __aio_take_lock();
    int result = __aio_submit(control, operation, NULL);
    __aio_drop_lock();
    return result;
}

int aio_read(struct aiocb *control) {
    return submit_one(control, LIO_READ);
}

int aio_write(struct aiocb *control) {
    return submit_one(control, LIO_WRITE);
}

int aio_fsync(int operation, struct aiocb *control) {
    if (operation != O_DSYNC && operation != O_SYNC)
        return __fail(EINVAL);
    if (fcntl(control->aio_fildes, F_GETFL) < 0)
        return -1;
    return submit_one(control, operation == O_SYNC ? SYNC_ALL : SYNC_DATA);
}

int aio_error(const struct aiocb *control) {
    int error = control->__error_code;
    if (error != EINPROGRESS)
        __host_acquired(control);
    return error;
}

ssize_t aio_return(struct aiocb *control) {
    aio_error(control);
    return control->__return_value;
}

/* The settings are only hints about the number of helper threads. */
void aio_init(const struct aioinit *settings) {
    (void)settings;
}

/* Sleeps unless a request has finished since the count was `seen`. Returns an errno. */
static int await_progress(int seen, const struct timespec *deadline) {
    int error = -CANCELLABLE_RAW_SYSCALL(futex, &__aio_finished_count, FUTEX_WAIT_BITSET_PRIVATE, seen, deadline, NULL,
                                         FUTEX_BITSET_MATCH_ANY);
    return error == EAGAIN ? 0 : error == ETIMEDOUT ? EAGAIN : error;
}

static bool must_wait(const struct aiocb *const list[], int count) {
    bool has_request = false;
    for (int i = 0; i < count; i++) {
        if (list[i] && aio_error(list[i]) != EINPROGRESS)
            return false;
        has_request |= list[i] != NULL;
    }
    return has_request;
}

int aio_suspend(const struct aiocb *const list[], int count, const struct timespec *timeout) {
    struct timespec deadline;
    if (count < 0)
        return __fail(EINVAL);
    if (timeout) {
        clock_gettime(CLOCK_MONOTONIC, &deadline);
        deadline.tv_nsec += timeout->tv_nsec;
        deadline.tv_sec += timeout->tv_sec + deadline.tv_nsec / NANOSECONDS_PER_SECOND;
        deadline.tv_nsec %= NANOSECONDS_PER_SECOND;
    }
    for (int error = 0;;) {
        /* Read before the test, so that a request that finishes in between ends the wait. */
        int seen = __aio_finished_count;
        if (!must_wait(list, count))
            return 0;
        if (error)
            return __fail(error);
        error = await_progress(seen, timeout ? &deadline : NULL);
    }
}

static bool has_work(const struct aiocb *control) {
    return control && control->aio_lio_opcode != LIO_NOP;
}

static int await_all(struct aiocb *const list[], int count) {
    bool has_failed = false;
    for (int i = 0; i < count; i++) {
        if (has_work(list[i]) && aio_suspend((const struct aiocb *const *)&list[i], 1, NULL) < 0)
            return -1;
        has_failed |= has_work(list[i]) && aio_error(list[i]) != 0;
    }
    return has_failed ? __fail(EIO) : 0;
}

int lio_listio(int mode, struct aiocb *const list[], int count, struct sigevent *event) {
    if (mode != LIO_WAIT && mode != LIO_NOWAIT)
        return __fail(EINVAL);
    struct batch *batch = NULL;
    if (mode == LIO_NOWAIT && event) {
        if (!(batch = malloc(sizeof *batch)))
            return __fail(EAGAIN);
        /* The caller counts as one more request, until it has submitted them all. */
        *batch = (struct batch){1, *event};
    }
    int result = 0;
    __aio_take_lock();
    for (int i = 0; i < count; i++) {
        int operation = has_work(list[i]) ? list[i]->aio_lio_opcode : LIO_NOP;
        if (operation != LIO_NOP && __aio_submit(list[i], operation, batch) < 0)
            result = -1;
    }
    if (batch)
        __aio_leave_batch(batch);
    __aio_drop_lock();
    return mode == LIO_WAIT ? await_all(list, count) : result;
}
