#include "../process/show.h"
#include <semaphore.h>

#define MILLISECOND 1000000

static volatile sig_atomic_t counts[NSIG];
static sem_t notified;

static void count(int sig) {
    counts[sig]++;
}

static void notify(union sigval value) {
    printf("thread got %d, is the first thread %d\n", value.sival_int, gettid() == getpid());
    sem_post(&notified);
}

int main(void) {
    signal(SIGALRM, count);
    signal(SIGVTALRM, count);
    signal(SIGPROF, count);
    SHOW(alarm(10));
    SHOW(alarm(3));
    struct itimerval setting;
    getitimer(ITIMER_REAL, &setting);
    SHOW(setting.it_value.tv_sec);
    IN_CHILD(SHOW(alarm(0)));
    SHOW(setitimer(5, &setting, NULL));
    SHOW(setitimer(ITIMER_REAL, &(struct itimerval){{0, 0}, {0, 1000000}}, NULL));
    ualarm(50000, 0);
    struct timespec left;
    SHOW(nanosleep(&(struct timespec){2, 500 * MILLISECOND}, &left));
    SHOW(left.tv_sec);
    SHOW(nanosleep(&(struct timespec){-1, 0}, NULL));
    SHOW(clock_nanosleep(CLOCK_MONOTONIC_COARSE, 0, &left, NULL));
    SHOW(clock_gettime(99, &left));
    SHOW(clock_settime(CLOCK_MONOTONIC, &left));

    puts("CPU timers rest while the process sleeps");
    setting = (struct itimerval){{0, 20000}, {0, 20000}};
    setitimer(ITIMER_VIRTUAL, &setting, NULL);
    setitimer(ITIMER_PROF, &setting, NULL);
    SHOW(usleep(100000));
    SHOW(counts[SIGVTALRM] + counts[SIGPROF]);
    while (counts[SIGVTALRM] < 2 || counts[SIGPROF] < 2)
        ;
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){0}, NULL);
    setitimer(ITIMER_PROF, &(struct itimerval){0}, NULL);

    puts("overruns");
    timer_t timer;
    siginfo_t info;
    struct itimerspec every = {{0, 10 * MILLISECOND}, {0, 10 * MILLISECOND}}, now;
    sigprocmask(SIG_BLOCK, only(SIGRTMIN), NULL);
    timer_create(CLOCK_MONOTONIC, &(struct sigevent){{42}, SIGRTMIN, SIGEV_SIGNAL}, &timer);
    timer_settime(timer, 0, &every, NULL);
    usleep(105000);
    sigwaitinfo(only(SIGRTMIN), &info);
    printf("code %d value %d, missed enough %d\n", info.si_code, info.si_int, info.si_overrun >= 9);
    SHOW(timer_getoverrun(timer) == info.si_overrun);
    IN_CHILD(SHOW(timer_gettime(timer, &now)));
    SHOW(timer_delete(timer));
    SHOW(timer_delete(timer));
    SHOW(timer_create(CLOCK_REALTIME, &(struct sigevent){.sigev_signo = 99}, &timer));

    timer_create(CLOCK_REALTIME, &(struct sigevent){.sigev_notify = SIGEV_NONE}, &timer);
    struct itimerspec at = {0};
    clock_gettime(CLOCK_REALTIME, &at.it_value);
    at.it_value.tv_sec += 100;
    timer_settime(timer, TIMER_ABSTIME, &at, NULL);
    timer_gettime(timer, &now);
    SHOW(now.it_value.tv_sec);

    puts("a timer of one nanosecond lets the program go on");
    timer_create(CLOCK_MONOTONIC, &(struct sigevent){.sigev_signo = SIGURG}, &timer);
    timer_settime(timer, 0, &(struct itimerspec){{0, 1}, {0, 1}}, NULL);
    SHOW(usleep(10000));
    timer_delete(timer);

    sem_init(&notified, 0, 0);
    timer_create(CLOCK_REALTIME, &(struct sigevent){{7}, 0, SIGEV_THREAD, .sigev_notify_function = notify}, &timer);
    timer_settime(timer, 0, &(struct itimerspec){{0}, {0, MILLISECOND}}, NULL);
    sem_wait(&notified);
}
