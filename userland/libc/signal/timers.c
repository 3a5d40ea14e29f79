#include "internal/lock.h"
#include "internal/signal.h"
#include "internal/syscall.h"
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <time.h>

/* A SIGEV_THREAD timer signals a helper thread, which starts a thread for each expiry. */
#define TIMER_SIGNAL SECOND_RESERVED_SIGNAL

struct thread_timer {
    int id;
    struct sigevent event;
    pthread_attr_t attributes;
    struct thread_timer *next;
};

int __notify_in_thread(const struct sigevent *event);

static struct __lock lock;
static struct thread_timer *thread_timers;
static pid_t helper_id;
/* The process that has the helper. A child of fork has none. */
static pid_t helper_owner;

static struct thread_timer **link_to(int id) {
    struct thread_timer **link = &thread_timers;
    while (*link && (*link)->id != id)
        link = &(*link)->next;
    return link;
}

static void *serve_timers(void *started) {
    sigset_t wanted = {{SIGNAL_BIT(TIMER_SIGNAL)}};
    RAW_SYSCALL(rt_sigprocmask, SIG_BLOCK, &wanted, NULL, KERNEL_SET_SIZE);
    helper_id = gettid();
    sem_post(started);
    for (siginfo_t info;;) {
        if (sigwaitinfo(&wanted, &info) < 0)
            continue;
        __lock(&lock);
        struct thread_timer *timer = *link_to(info.si_timerid);
        if (timer)
            __notify_in_thread(&timer->event);
        __unlock(&lock);
    }
}

static int start_helper(void) {
    static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    int error = 0;
    pthread_mutex_lock(&mutex);
    if (helper_owner != getpid()) {
        sigset_t all, old;
        sem_t started;
        pthread_t helper;
        sem_init(&started, 0, 0);
        sigfillset(&all);
        sigprocmask(SIG_SETMASK, &all, &old);
        thread_timers = NULL;
        error = pthread_create(&helper, NULL, serve_timers, &started);
        if (!error) {
            pthread_detach(helper);
            sem_wait(&started);
            helper_owner = getpid();
        }
        sigprocmask(SIG_SETMASK, &old, NULL);
    }
    pthread_mutex_unlock(&mutex);
    return error ? __fail(EAGAIN) : 0;
}

static int create_thread_timer(clockid_t clock, const struct sigevent *event, int *id) {
    if (start_helper() < 0)
        return -1;
    struct thread_timer *timer = malloc(sizeof *timer);
    struct sigevent to_helper = {.sigev_signo = TIMER_SIGNAL, .sigev_notify = SIGEV_THREAD_ID};
    to_helper._sigev_un._tid = helper_id;
    if (!timer || SYSCALL(timer_create, clock, &to_helper, id) < 0) {
        free(timer);
        return -1;
    }
    *timer = (struct thread_timer){*id, *event};
    if (event->sigev_notify_attributes) {
        timer->attributes = *event->sigev_notify_attributes;
        timer->event.sigev_notify_attributes = &timer->attributes;
    }
    __lock(&lock);
    *link_to(*id) = timer;
    __unlock(&lock);
    return 0;
}

int timer_create(clockid_t clock, struct sigevent *event, timer_t *timer) {
    int id;
    int uses_thread = event && event->sigev_notify == SIGEV_THREAD;
    if ((uses_thread ? create_thread_timer(clock, event, &id) : SYSCALL(timer_create, clock, event, &id)) < 0)
        return -1;
    *timer = (timer_t)(long)id;
    return 0;
}

int timer_delete(timer_t timer) {
    __lock(&lock);
    struct thread_timer **link = link_to((long)timer), *deleted = *link;
    if (deleted)
        *link = deleted->next;
    __unlock(&lock);
    free(deleted);
    return SYSCALL(timer_delete, timer);
}

int timer_settime(timer_t timer, int flags, const struct itimerspec *setting, struct itimerspec *old_setting) {
    return SYSCALL(timer_settime, timer, flags, setting, old_setting);
}

int timer_gettime(timer_t timer, struct itimerspec *setting) {
    return SYSCALL(timer_gettime, timer, setting);
}

int timer_getoverrun(timer_t timer) {
    return SYSCALL(timer_getoverrun, timer);
}
