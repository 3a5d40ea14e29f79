#include "report.h"
#include <sys/wait.h>

static char order[16];
static _Atomic int is_over;
static pthread_t handled_by;
static sem_t never;

static void prepare_a(void) { strcat(order, "A"); }
static void prepare_b(void) { strcat(order, "B"); }
static void parent_a(void) { strcat(order, "p"); }
static void parent_b(void) { strcat(order, "q"); }
static void child_a(void) { strcat(order, "c"); }

static void *keep_library_busy(void *file) {
    for (int i = 0; !is_over; i++) {
        free(malloc(100 + i % 1000));
        fprintf(file, "%d", i);
    }
    return NULL;
}

static void *echo(void *argument) {
    return argument;
}

/* The child has one thread, and can use what the others were in the middle of. */
static void forking(void) {
    FILE *sink = fopen("/dev/null", "w");
    pthread_t busy = start(keep_library_busy, sink);
    int healthy = 0, status;
    for (int i = 0; i < 20; i++) {
        order[0] = '\0';
        usleep(100);
        if (fork() == 0) {
            fputs("child", sink);
            _exit(finish(start(echo, malloc(10))) && strcmp(order, "BAc") == 0 ? 0 : 1);
        }
        wait(&status);
        healthy += status == 0;
    }
    is_over = 1;
    finish(busy);
    printf("%s, healthy children %d\n", order, healthy);
}

static void note_thread(int sig) {
    handled_by = pthread_self();
}

static void *be_interrupted(void *set) {
    pthread_sigmask(SIG_UNBLOCK, set, NULL);
    show("sem_wait", sem_wait(&never) ? errno : 0);
    return NULL;
}

static void *receive(void *set) {
    siginfo_t info;
    sigwaitinfo(set, &info);
    printf("received %d with %d\n", info.si_signo, info.si_value.sival_int);
    return NULL;
}

static void *overflow(void *depth) {
    char room[1000] = {0};
    return (char *)overflow(room) + 1;
}

int main(void) {
    pthread_atfork(prepare_a, parent_a, child_a);
    pthread_atfork(prepare_b, parent_b, NULL);
    forking();

    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGUSR1);
    pthread_sigmask(SIG_BLOCK, &set, NULL);
    sigaction(SIGUSR1, &(struct sigaction){.sa_handler = note_thread}, NULL);
    pthread_t thread = start(be_interrupted, &set);
    SETTLE();
    kill(getpid(), SIGUSR1);
    finish(thread);
    printf("handled by the thread that does not block it: %d\n", pthread_equal(handled_by, thread));
    thread = start(receive, &set);
    pthread_sigqueue(thread, SIGUSR1, (union sigval){77});
    finish(thread);

    fflush(stdout);
    int status;
    if (fork() == 0)
        finish(start(overflow, NULL));
    wait(&status);
    printf("a thread that overflows its stack: signal %d\n", WTERMSIG(status));
}
