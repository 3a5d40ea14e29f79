/* A pipe's pages, the copying calls, poll, select and SIGIO. */
#include "check.h"
#include <poll.h>
#include <pthread.h>
#include <sys/sendfile.h>

static char text[1 << 17];
static int ends[2];

static long fill(int size) {
    long total = 0;
    for (long count; (count = write(ends[1], text, size)) > 0;)
        total += count;
    return total;
}

static int events_of(int fd) {
    struct pollfd entry = {fd, POLLIN | POLLOUT | POLLRDNORM | POLLWRNORM};
    poll(&entry, 1, 0);
    return entry.revents;
}

static void capacity(void) {
    T(pipe2(ends, O_APPEND)), T(pipe(BAD)), pipe2(ends, O_NONBLOCK);
    T(fill(3000)), T(read(ends[0], text, 2999)), T(fill(3000)), T(fill(1)), T(read(ends[0], text, 1)),
        T(events_of(ends[1]));
    T(write(ends[1], text, 5000)), T(fcntl(ends[0], F_SETPIPE_SZ, PAGE)), T(read(ends[0], BAD, 1)),
        T(read(ends[0], text, sizeof text));
    T(fcntl(ends[0], F_SETPIPE_SZ, 5000)), T(fill(sizeof text)), T(fcntl(ends[0], F_SETPIPE_SZ, 2 << 20));
    fcntl(ends[1], F_SETFL, 0), read(ends[0], text, PAGE);
    interrupt_soon(1), T(write(ends[1], text, 9999)), T(write(ends[1], text, 1)), interrupt_soon(0);
    signal(SIGPIPE, SIG_IGN), close(ends[0]), T(write(ends[1], text, 0)), T(write(ends[1], text, 1)),
        T(events_of(ends[1]));
    mkfifo("p", 0600);
    int fifo = open("p", O_RDONLY | O_NONBLOCK);
    T(events_of(fifo)), make("p", "lost"), T(events_of(fifo)), close(fifo);
    T(read(open("p", O_RDWR | O_NONBLOCK), text, 9));
}

static void copying(void) {
    make("from", "0123456789"), pipe(ends);
    int from = open("from", O_RDWR), to = open("to", O_RDWR | O_CREAT, 0644), tail = open("to", O_WRONLY | O_APPEND),
        twin[2];
    off_t at = 7;
    pipe(twin);
    T(sendfile(to, from, NULL, 3)), T(sendfile(to, from, &at, 99)), T(at), T(lseek(from, 0, SEEK_CUR));
    T(sendfile(tail, from, NULL, 1)), T(sendfile(to, tail, NULL, 1)), T(sendfile(to, from, BAD, 1)),
        T(sendfile(to, ends[0], &at, 1));
    T(splice(from, NULL, ends[1], NULL, 4, 0)), T(tee(ends[0], twin[1], 2, 0)),
        T(splice(ends[0], NULL, to, NULL, 99, 0));
    T(vmsplice(twin[1], &(struct iovec){"v", 1}, 1, 0)), T(splice(twin[0], NULL, to, NULL, 99, 0));
    T(splice(ends[0], NULL, to, NULL, 1, SPLICE_F_NONBLOCK)), T(splice(from, NULL, to, NULL, 1, 0)),
        T(splice(ends[0], &at, to, NULL, 1, 0));
    T(tee(ends[0], ends[1], 1, 0)), T(tee(ends[0], twin[1], 1, SPLICE_F_NONBLOCK));
    T(copy_file_range(from, NULL, to, NULL, 99, 0)), T(copy_file_range(from, &(off_t){0}, from, &(off_t){2}, 4, 0));
    T(copy_file_range(from, NULL, tail, NULL, 1, 0)), T(copy_file_range(from, NULL, ends[1], NULL, 1, 0)),
        T(copy_file_range(from, NULL, to, NULL, 1, 1));
    dump("to");
}

static void polling(void) {
    fd_set set;
    sigset_t alarm_only, none, now;
    struct timeval wait = {5, 0};
    FD_ZERO(&set);
    FD_SET(40, &set);
    T(select(41, &set, NULL, NULL, NULL)), T(select(-1, NULL, NULL, NULL, NULL)), T(select(1, BAD, NULL, NULL, &wait));
    T(select(0, NULL, NULL, NULL, &(struct timeval){-1})), T(poll(BAD, 1, 0)), T(poll(NULL, INT_MAX, 0));
    T(ppoll(NULL, 0, &(struct timespec){0, -1}, NULL));
    FD_ZERO(&set);
    FD_SET(ends[0], &set);
    interrupt_soon(1), T(select(FD_SETSIZE, &set, NULL, NULL, &wait)), T(wait.tv_sec), T(FD_ISSET(ends[0], &set)),
        T(poll(NULL, 0, -1));
    sigemptyset(&none), sigemptyset(&alarm_only), sigaddset(&alarm_only, SIGALRM),
        sigprocmask(SIG_BLOCK, &alarm_only, NULL);
    T(pselect(0, NULL, NULL, NULL, NULL, &none)), T(ppoll(NULL, 0, NULL, &none)), interrupt_soon(0);
    sigprocmask(SIG_BLOCK, NULL, &now), T(sigismember(&now, SIGALRM));
    wait = (struct timeval){0, 1000}, T(select(ends[0] + 1, &set, NULL, NULL, &wait)), T(FD_ISSET(ends[0], &set)),
    T(wait.tv_usec);
}

static void note_ready(int signal, siginfo_t *info, void *context) {
    dprintf(1, "signal %d, code %d, %s\n", signal, info->si_code,
            info->si_fd == ends[0] ? "with the descriptor" : "alone");
}

static void *read_one(void *unused) {
    return (void *)read(ends[0], text, 1);
}

int main(void) {
    pthread_t reader;
    void *count;
    capacity(), copying(), polling();
    struct sigaction action = {.sa_sigaction = note_ready, .sa_flags = SA_SIGINFO};
    sigaction(SIGIO, &action, NULL), sigaction(SIGUSR1, &action, NULL);
    fcntl(ends[0], F_SETOWN, getpid()), fcntl(ends[0], F_SETFL, O_ASYNC), T(fcntl(ends[0], F_GETFL));
    T(write(ends[1], "ab", 2)), T(read(ends[0], text, 1)), fcntl(ends[0], F_SETSIG, SIGUSR1), T(write(ends[1], "c", 1));
    fcntl(ends[0], F_SETFL, 0), T(write(ends[1], "d", 1)), read(ends[0], text, 9);
    /* A read that waits keeps its pipe open, even when another thread closes the descriptor. */
    pthread_create(&reader, NULL, read_one, NULL), usleep(50000), close(ends[0]);
    T(write(ends[1], "x", 1)), pthread_join(reader, &count), T(count), T(write(ends[1], "x", 1));
}
