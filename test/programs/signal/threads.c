#include "../process/show.h"
#include <poll.h>
#include <pthread.h>

static volatile pid_t handled_by, worker_id;
static volatile int is_done;

static void note(int sig) {
    handled_by = gettid();
}

static void *work(void *unused) {
    worker_id = gettid();
    while (!is_done)
        ;
    return unused;
}

static void *await_signal(void *unused) {
    int sig;
    sigwait(only(SIGUSR2), &sig);
    printf("sigwait got %d\n", sig);
    return unused;
}

static void *kill_all(void *unused) {
    kill(getpid(), SIGTERM);
    for (;;)
        ;
}

int main(void) {
    pthread_t thread;
    sigset_t mask;
    signal(SIGALRM, note);
    pthread_create(&thread, NULL, work, NULL);
    ualarm(20000, 0);
    SHOW(pause());
    SHOW(handled_by == getpid());

    handled_by = 0;
    sigprocmask(SIG_BLOCK, only(SIGALRM), NULL);
    kill(getpid(), SIGALRM);
    while (!handled_by)
        ;
    SHOW(handled_by == worker_id);
    is_done = 1;
    pthread_join(thread, NULL);

    sigprocmask(SIG_BLOCK, only(SIGUSR2), NULL);
    pthread_create(&thread, NULL, await_signal, NULL);
    kill(getpid(), SIGUSR2);
    pthread_join(thread, NULL);
    IN_CHILD(pthread_create(&thread, NULL, kill_all, NULL); pthread_join(thread, NULL));

    puts("a borrowed mask is given back");
    sigemptyset(&mask);
    raise(SIGALRM);
    SHOW(sigsuspend(&mask));
    raise(SIGALRM);
    SHOW(ppoll(NULL, 0, NULL, &mask));
    SHOW(ppoll(NULL, 0, &(struct timespec){0, 1000}, &mask));
    sigprocmask(SIG_BLOCK, NULL, &mask);
    SHOW(sigismember(&mask, SIGALRM));
}
