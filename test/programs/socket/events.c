#include "common.h"
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>

static struct epoll_event ready[4];
static int epoll;

static int watch(int operation, int fd, unsigned wanted) {
    return epoll_ctl(epoll, operation, fd, &(struct epoll_event){wanted, {.fd = fd}});
}

#define WAIT(milliseconds) TRY(epoll_wait(epoll, ready, 4, milliseconds))

int main(void) {
    int ends[2];
    eventfd_t count;
    epoll = epoll_create1(0);
    pipe(ends);
    TRY(watch(EPOLL_CTL_ADD, ends[0], EPOLLIN)); TRY(watch(EPOLL_CTL_ADD, ends[0], EPOLLIN)); TRY(watch(EPOLL_CTL_MOD, ends[1], 0));
    TRY(watch(EPOLL_CTL_ADD, epoll, EPOLLIN)); TRY(watch(EPOLL_CTL_ADD, creat("file", 0600), EPOLLIN)); WAIT(5);
    write(ends[1], "abcd", 4);
    WAIT(0); WAIT(0); TRY(events(epoll));
    puts("edges");
    watch(EPOLL_CTL_MOD, ends[0], EPOLLIN | EPOLLET);
    WAIT(0); read(ends[0], buffer, 1); WAIT(0); write(ends[1], "e", 1); WAIT(0);
    watch(EPOLL_CTL_MOD, ends[0], EPOLLIN | EPOLLONESHOT);
    WAIT(0); close(ends[1]); WAIT(0);
    watch(EPOLL_CTL_MOD, ends[0], EPOLLIN);
    WAIT(0); TRY(ready[0].events); close(ends[0]); WAIT(0);

    int counter = eventfd(2, EFD_SEMAPHORE | EFD_NONBLOCK);
    TRY(eventfd_read(counter, &count)); TRY(count); TRY(read(counter, buffer, 4)); TRY(read(counter, buffer, 16)); TRY(read(counter, buffer, 8));
    TRY(eventfd_write(counter, -1)); TRY(eventfd_write(counter, -2)); TRY(eventfd_write(counter, 1)); TRY(events(counter));

    struct itimerspec left;
    int timer = timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK);
    TRY(read(timer, &count, 8));
    timerfd_settime(timer, 0, &(struct itimerspec){{100, 0}, {0, 20000000}}, NULL);
    watch(EPOLL_CTL_ADD, timer, EPOLLIN);
    WAIT(-1); TRY(read(timer, &count, 8)); TRY(count); TRY((timerfd_gettime(timer, &left), left.it_value.tv_sec));
    clock_gettime(CLOCK_REALTIME, &left.it_value);
    left.it_value.tv_sec -= 250;
    timer = timerfd_create(CLOCK_REALTIME, 0);
    timerfd_settime(timer, TFD_TIMER_ABSTIME, &left, NULL);
    TRY((read(timer, &count, 8), count));

    sigset_t set;
    struct signalfd_siginfo info[2];
    sigemptyset(&set), sigaddset(&set, SIGUSR1), sigaddset(&set, SIGALRM);
    sigprocmask(SIG_BLOCK, &set, NULL);
    int signals = signalfd(-1, &set, 0);
    watch(EPOLL_CTL_ADD, signals, EPOLLIN);
    ualarm(10000, 0);
    WAIT(-1);
    sigqueue(getpid(), SIGUSR1, (union sigval){42});
    TRY(read(signals, info, sizeof info)); TRY(info[0].ssi_signo); TRY(info[0].ssi_int); TRY(info[1].ssi_signo); TRY(events(signals));
    return 0;
}
