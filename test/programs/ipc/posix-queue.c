#include "report.h"
#include <mqueue.h>
#include <poll.h>
#include <semaphore.h>
#include <signal.h>
#include <sys/stat.h>
#include <time.h>

static char name[32], buffer[8192];
static mqd_t queue;
static sem_t notified;

static void on_signal(int sig, siginfo_t *info, void *context) {
    printf("signal: code %d, value %d, own pid %d\n", info->si_code, info->si_value.sival_int, info->si_pid == getpid());
}

static void in_thread(union sigval value) {
    printf("thread: value %d\n", value.sival_int);
    sem_post(&notified);
}

static int events(void) {
    struct pollfd entry = {queue, POLLIN | POLLOUT};
    poll(&entry, 1, 0);
    return entry.revents;
}

static void drain(void) {
    unsigned priority;
    for (int length; events() & POLLIN;) {
        length = mq_receive(queue, buffer, 16, &priority);
        printf("%.*s at %u\n", length, buffer, priority);
    }
}

static void opening(void) {
    char too_long[300] = "/";
    memset(too_long + 1, 'x', 256);
    TRY(mq_open("bare", O_RDWR));
    TRY(mq_open("/", O_RDWR));
    TRY(mq_open("/a/b", O_RDWR | O_CREAT, 0600, NULL));
    TRY(mq_open(too_long, O_RDWR | O_CREAT, 0600, NULL));
    TRY(mq_open(name, O_RDWR));
    TRY(mq_open(name, O_RDWR | O_CREAT, 0600, &(struct mq_attr){0, 11, 16}));
    TRY(mq_open(name, O_RDWR | O_CREAT, 0600, &(struct mq_attr){0, 1, 0}));
    queue = mq_open(name, O_WRONLY | O_CREAT, 0266, NULL);
    struct mq_attr attr;
    struct stat status;
    mq_getattr(queue, &attr);
    fstat(queue, &status);
    printf("%ld of %ld, mode %o, size %ld, close on exec %d\n", attr.mq_maxmsg, attr.mq_msgsize, status.st_mode,
           status.st_size, fcntl(queue, F_GETFD));
    TRY(mq_receive(queue, buffer, sizeof buffer, NULL));
    TRY(mq_open(name, O_RDONLY));
    TRY(mq_open(name, O_WRONLY | O_CREAT | O_EXCL, 0600, NULL));
    TRY(mq_unlink(name));
    TRY(mq_unlink(name));
    TRY(mq_send(queue, "", 0, 0));
    mq_close(queue);
    TRY(mq_send(1, "", 0, 0));
}

static void notifying(void) {
    sigaction(SIGUSR1, &(struct sigaction){.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO}, NULL);
    struct sigevent event = {.sigev_value.sival_int = 42, .sigev_signo = SIGUSR1, .sigev_notify = SIGEV_SIGNAL};
    TRY(mq_notify(queue, &event));
    TRY(mq_notify(queue, &event));
    mq_send(queue, "first", 5, 0);
    TRY(mq_notify(queue, &event));
    mq_send(queue, "second", 6, 0);
    buffer[read(queue, buffer, 48)] = '\0';
    puts(buffer);
    drain();
    close(dup(queue));
    event = (struct sigevent){.sigev_value.sival_int = 7, .sigev_notify = SIGEV_THREAD, .sigev_notify_function = in_thread};
    TRY(mq_notify(queue, &event));
    mq_send(queue, "third", 5, 0);
    sem_wait(&notified);
    drain();
}

int main(void) {
    umask(022);
    sprintf(name, "/queue-test-%d", getpid());
    opening();
    queue = mq_open(name, O_RDWR | O_CREAT, 0600, &(struct mq_attr){0, 3, 16});
    mq_unlink(name);
    struct timespec past = {time(NULL) - 1}, invalid = {0, -1};
    TRY(mq_timedreceive(queue, buffer, 16, NULL, &past));
    TRY(mq_receive(queue, buffer, 15, NULL));
    TRY(mq_send(queue, buffer, 17, 0));
    TRY(mq_send(queue, buffer, 1, 32768));
    TRY(mq_timedsend(queue, buffer, 1, 0, &invalid));
    SHOW(events());
    mq_send(queue, "low", 3, 1);
    mq_send(queue, "high", 4, 9);
    mq_send(queue, "low too", 7, 1);
    SHOW(events());
    TRY(mq_timedsend(queue, buffer, 1, 0, &past));
    IN_CHILD(mq_send(queue, "waited", 6, 5));
    SETTLE();
    drain();
    wait(NULL);
    TRY(mq_setattr(queue, &(struct mq_attr){O_APPEND}, NULL));
    TRY(mq_setattr(queue, &(struct mq_attr){O_NONBLOCK}, NULL));
    TRY(mq_receive(queue, buffer, 16, NULL));
    notifying();
}
