#include "report.h"
#include <aio.h>
#include <fcntl.h>
#include <semaphore.h>
#include <signal.h>

static sem_t notified;

static void in_thread(union sigval value) {
    struct aiocb *control = value.sival_ptr;
    printf("thread: error %d, result %zd\n", aio_error(control), aio_return(control));
    sem_post(&notified);
}

static void await(struct aiocb *control) {
    const struct aiocb *list[] = {NULL, control};
    aio_suspend(list, 2, NULL);
    printf("%s, result %zd\n", strerror(aio_error(control)), aio_return(control));
}

static void cancelling(void) {
    int ends[2];
    char letters[2];
    pipe(ends);
    struct aiocb first = {.aio_fildes = ends[0], .aio_buf = letters, .aio_nbytes = 2}, second = first;
    aio_read(&first);
    aio_read(&second);
    SETTLE();
    SHOW(aio_error(&first) == EINPROGRESS);
    SHOW(aio_suspend((const struct aiocb *[]){&first}, 1, &(struct timespec){0, 1000000}));
    SHOW(aio_cancel(ends[1], &first));
    SHOW(aio_cancel(ends[0], &second));
    await(&second);
    SHOW(aio_cancel(ends[0], NULL));
    write(ends[1], "x", 1);
    await(&first);
    SHOW(aio_cancel(ends[0], NULL));
    SHOW(aio_cancel(99, NULL));
}

int main(void) {
    int fd = open("data", O_RDWR | O_CREAT, 0600);
    char text[16] = "";
    struct aiocb one = {.aio_fildes = fd, .aio_lio_opcode = LIO_WRITE, .aio_buf = "abc", .aio_nbytes = 3};
    struct aiocb two = one, nothing = {.aio_lio_opcode = LIO_NOP}, bad = {.aio_fildes = 99, .aio_lio_opcode = LIO_READ};
    two.aio_offset = 3;
    SHOW(lio_listio(5, NULL, 0, NULL));
    SHOW(lio_listio(LIO_WAIT, (struct aiocb *[]){&one, NULL, &nothing, &two}, 4, NULL));
    SHOW(lio_listio(LIO_WAIT, (struct aiocb *[]){&one, &bad}, 2, NULL));
    await(&bad);

    sigset_t set;
    siginfo_t info;
    sigemptyset(&set);
    sigaddset(&set, SIGUSR1);
    sigprocmask(SIG_BLOCK, &set, NULL);
    struct sigevent event = {.sigev_value.sival_int = 3, .sigev_signo = SIGUSR1, .sigev_notify = SIGEV_SIGNAL};
    SHOW(lio_listio(LIO_NOWAIT, (struct aiocb *[]){&one, &two}, 2, &event));
    sigwaitinfo(&set, &info);
    printf("signal: code %d, value %d, errors %d %d\n", info.si_code, info.si_value.sival_int, aio_error(&one),
           aio_error(&two));

    struct aiocb reading = {.aio_fildes = fd, .aio_buf = text, .aio_nbytes = 15, .aio_offset = 1};
    reading.aio_sigevent.sigev_notify = SIGEV_THREAD;
    reading.aio_sigevent.sigev_notify_function = in_thread;
    reading.aio_sigevent.sigev_value.sival_ptr = &reading;
    aio_read(&reading);
    sem_wait(&notified);
    puts(text);

    SHOW(aio_fsync(-1, &one));
    SHOW(aio_fsync(O_SYNC, &bad));
    SHOW(aio_fsync(O_DSYNC, &one));
    await(&one);
    one.aio_reqprio = -1;
    SHOW(aio_write(&one));
    two.aio_offset = -1;
    SHOW(aio_write(&two));
    await(&two);
    cancelling();
}
