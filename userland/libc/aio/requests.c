#include "aio/requests.h"
#include "internal/lock.h"
#include "internal/signal.h"
#include "internal/syscall.h"
#include "thread/notify.h"
#include <fcntl.h>
#include <limits.h>
#include <linux/futex.h>
#include <stdlib.h>
#include <unistd.h>

struct request {
    struct aiocb *control;
    int fd;
    int priority;
    /* Only one request for each descriptor runs at a time. */
    bool is_running;
    struct batch *batch;
    struct request *next;
};

static struct __lock requests_lock;
static _Thread_local unsigned long mask_outside_lock;
int __aio_finished_count;
/* By rising aio_reqprio, and then by age. */
static struct request *requests;

/* Signals wait meanwhile, because completion handlers often submit the next request. */
void __aio_take_lock(void) {
    unsigned long all = -1;
    RAW_SYSCALL(rt_sigprocmask, SIG_BLOCK, &all, &mask_outside_lock, KERNEL_SET_SIZE);
    __become_threaded();
    __lock(&requests_lock);
}

void __aio_drop_lock(void) {
    __unlock(&requests_lock);
    RAW_SYSCALL(rt_sigprocmask, SIG_SETMASK, &mask_outside_lock, NULL, KERNEL_SET_SIZE);
}

static void notify(const struct sigevent *event) {
    if (event->sigev_notify == SIGEV_THREAD)
        __notify_in_thread(event);
    if (event->sigev_notify != SIGEV_SIGNAL || event->sigev_signo == 0)
        return;
    siginfo_t info = {.si_signo = event->sigev_signo, .si_code = SI_ASYNCIO};
    info.si_pid = getpid();
    info.si_uid = getuid();
    info.si_value = event->sigev_value;
    RAW_SYSCALL(rt_sigqueueinfo, info.si_pid, info.si_signo, &info);
}

void __aio_leave_batch(struct batch *batch) {
    __host_released(batch);
    if (--batch->unfinished > 0)
        return;
    __host_acquired(batch);
    notify(&batch->event);
    free(batch);
}

static struct request **link_to(const struct request *request) {
    struct request **link = &requests;
    while (*link != request)
        link = &(*link)->next;
    return link;
}

static struct request *first_for(int fd) {
    struct request *request = requests;
    while (request && request->fd != fd)
        request = request->next;
    return request;
}

/* `result` is a count, or minus an errno. The program may reuse the control block as soon as it sees the result. */
static void finish(struct request *request, long result) {
    struct aiocb *control = request->control;
    struct sigevent event = control->aio_sigevent;
    *link_to(request) = request->next;
    control->__return_value = result < 0 ? -1 : result;
    __host_released(control);
    control->__error_code = result < 0 ? -result : 0;
    notify(&event);
    if (request->batch)
        __aio_leave_batch(request->batch);
    free(request);
    __aio_finished_count++;
    RAW_SYSCALL(futex, &__aio_finished_count, FUTEX_WAKE_PRIVATE, INT_MAX);
}

/* What cannot seek, such as a pipe, is read or written where it stands. */
static long carry_out(const struct aiocb *control) {
    int fd = control->aio_fildes;
    long result;
    switch (control->aio_lio_opcode) {
    case LIO_READ:
        result = RAW_SYSCALL(pread64, fd, control->aio_buf, control->aio_nbytes, control->aio_offset);
        return result == -ESPIPE ? RAW_SYSCALL(read, fd, control->aio_buf, control->aio_nbytes) : result;
    case LIO_WRITE:
        result = RAW_SYSCALL(pwrite64, fd, control->aio_buf, control->aio_nbytes, control->aio_offset);
        return result == -ESPIPE ? RAW_SYSCALL(write, fd, control->aio_buf, control->aio_nbytes) : result;
    case SYNC_DATA:
        return RAW_SYSCALL(fdatasync, fd);
    case SYNC_ALL:
        return RAW_SYSCALL(fsync, fd);
    default:
        return -EINVAL;
    }
}

static void *serve_descriptor(void *first) {
    for (struct request *request = first; request;) {
        int fd = request->fd;
        __host_acquired(request->control);
        long result = carry_out(request->control);
        __lock(&requests_lock);
        finish(request, result);
        if ((request = first_for(fd)))
            request->is_running = true;
        __unlock(&requests_lock);
    }
    return NULL;
}

static int refuse(struct aiocb *control, int error) {
    control->__error_code = error;
    control->__return_value = -1;
    return __fail(error);
}

int __aio_submit(struct aiocb *control, int operation, struct batch *batch) {
    if (operation == SYNC_DATA || operation == SYNC_ALL)
        control->aio_reqprio = 0;
    if (control->aio_reqprio < 0 || control->aio_reqprio > AIO_PRIO_DELTA_MAX)
        return refuse(control, EINVAL);
    struct request *request = malloc(sizeof *request);
    if (!request)
        return refuse(control, EAGAIN);
    int fd = control->aio_fildes;
    *request = (struct request){control, fd, control->aio_reqprio, !first_for(fd), batch};
    control->aio_lio_opcode = operation;
    control->__error_code = EINPROGRESS;
    control->__return_value = 0;
    __host_released(control);
    if (request->is_running && __start_detached(NULL, true, serve_descriptor, request) != 0) {
        free(request);
        return refuse(control, EAGAIN);
    }
    struct request **link = &requests;
    while (*link && (*link)->priority <= request->priority)
        link = &(*link)->next;
    request->next = *link;
    *link = request;
    if (batch)
        batch->unfinished++;
    return 0;
}

int aio_cancel(int fd, struct aiocb *control) {
    if (fcntl(fd, F_GETFL) < 0)
        return -1;
    if (control && control->aio_fildes != fd)
        return __fail(EINVAL);
    int answer = AIO_ALLDONE;
    __aio_take_lock();
    for (struct request *request = requests, *next; request; request = next) {
        next = request->next;
        if (request->fd != fd || (control && request->control != control))
            continue;
        if (answer != AIO_NOTCANCELED)
            answer = request->is_running ? AIO_NOTCANCELED : AIO_CANCELED;
        if (!request->is_running)
            finish(request, -ECANCELED);
    }
    __aio_drop_lock();
    return answer;
}
