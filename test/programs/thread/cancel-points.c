#include "report.h"
#include <sys/msg.h>

static pthread_mutex_t mutex = PTHREAD_ERRORCHECK_MUTEX_INITIALIZER_NP;
static pthread_cond_t cond = PTHREAD_COND_INITIALIZER;
static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_t main_thread;
static sem_t never, go;
static int ends[2], queue;
static const char *const WAYS[] = {"read", "sleep", "pause", "sem_wait", "cond_wait", "join", "msgrcv", "getc", "once", "spin"};

static void clean_up(void *way) {
    printf("%s: cleaned up, holding the mutex %d\n", (char *)way, pthread_mutex_unlock(&mutex) == 0);
}

static void hang(void) {
    pause();
}

static void say_done(void) {
    puts("once runs again after a cancellation");
}

static void *block(void *way) {
    long word;
    pthread_cleanup_push(clean_up, (void *)WAYS[(long)way]);
    switch ((long)way) {
    case 0:
        read(ends[0], &word, 1);
        break;
    case 1:
        sleep(100);
        break;
    case 2:
        pause();
        break;
    case 3:
        sem_wait(&never);
        break;
    case 4:
        pthread_mutex_lock(&mutex);
        pthread_cond_wait(&cond, &mutex);
        break;
    case 5:
        pthread_join(main_thread, NULL);
        break;
    case 6:
        msgrcv(queue, &word, 0, 0, 0);
        break;
    case 7:
        getchar();
        break;
    case 8:
        pthread_once(&once, hang);
        break;
    default:
        pthread_setcanceltype(PTHREAD_CANCEL_ASYNCHRONOUS, NULL);
        for (volatile int forever = 1; forever;)
            continue;
    }
    pthread_cleanup_pop(0);
    return NULL;
}

static void *put_off(void *unused) {
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
    printf("while disabled, sem_wait gives %d\n", sem_wait(&go));
    pthread_setcancelstate(PTHREAD_CANCEL_ENABLE, NULL);
    pthread_mutex_lock(&mutex);
    pthread_cleanup_push(clean_up, "testcancel");
    pthread_testcancel();
    pthread_cleanup_pop(0);
    return NULL;
}

int main(void) {
    main_thread = pthread_self();
    queue = msgget(IPC_PRIVATE, 0600);
    pipe(ends);
    dup2(ends[0], 0);
    for (long way = 0; way < 10; way++) {
        pthread_t thread = start(block, (void *)way);
        usleep(10000);
        pthread_cancel(thread);
        while (pthread_tryjoin_np(thread, NULL) == EBUSY)
            usleep(1000);
    }
    msgctl(queue, IPC_RMID, NULL);
    pthread_once(&once, say_done);
    write(ends[1], "k", 1);
    printf("stdin is not left locked: %c\n", getchar());
    SHOW(pthread_cond_destroy(&cond));

    pthread_t thread = start(put_off, NULL);
    SETTLE();
    pthread_cancel(thread);
    sem_post(&go);
    printf("cancelled %d\n", finish(thread) == PTHREAD_CANCELED);
    SHOW(pthread_setcancelstate(7, NULL));
}
