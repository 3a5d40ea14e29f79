#include "report.h"
#include <fcntl.h>
#include <limits.h>
#include <linux/futex.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#define TRY(call) show(#call, (call) ? errno : 0)

static int word;

static long futex(int operation, int value, struct timespec *timeout) {
    return syscall(SYS_futex, &word, operation, value, timeout);
}

static void *sleep_on_word(void *unused) {
    return (void *)futex(FUTEX_WAIT_PRIVATE, 0, NULL);
}

int main(void) {
    sem_t sem;
    TRY(sem_init(&sem, 0, SEM_VALUE_MAX + 1U));
    sem_init(&sem, 0, SEM_VALUE_MAX);
    TRY(sem_post(&sem));
    sem_init(&sem, 0, 1);
    TRY(sem_timedwait(&sem, &(struct timespec){0, -1}));
    TRY(sem_timedwait(&sem, &(struct timespec){0}));
    TRY(sem_trywait(&sem));
    TRY(sem_clockwait(&sem, CLOCK_MONOTONIC, soon(CLOCK_MONOTONIC)));
    TRY(sem_close(&sem));

    char name[32], path[64];
    struct stat status;
    int value;
    sprintf(name, "/test-%d", getpid());
    sprintf(path, "/dev/shm/sem.%s", name + 1);
    umask(022);
    TRY(sem_open("/a/b", O_CREAT, 0600, 0) == SEM_FAILED);
    TRY(sem_open(name, 0) == SEM_FAILED);
    sem_t *named = sem_open(name, O_CREAT, 0666, 3);
    stat(path, &status);
    printf("mode %o, size %ld, links %lu\n", status.st_mode, status.st_size, status.st_nlink);
    TRY(sem_open(name, O_CREAT | O_EXCL, 0600, 0) == SEM_FAILED);
    printf("the same address: %d\n", sem_open(name, O_CREAT, 0600, 9) == named);
    TRY(sem_close(named));
    TRY(sem_unlink(name));
    TRY(sem_unlink(name));
    sem_getvalue(named, &value);
    printf("value %d\n", value);
    TRY(sem_close(named));

    TRY(futex(FUTEX_WAIT, 1, NULL));
    TRY(futex(FUTEX_WAIT, 0, &(struct timespec){0, 1000}));
    pthread_t threads[] = {start(sleep_on_word, NULL), start(sleep_on_word, NULL), start(sleep_on_word, NULL)};
    SETTLE();
    printf("woke %ld", futex(FUTEX_WAKE_PRIVATE, 1, NULL));
    printf(" and %ld\n", futex(FUTEX_WAKE_PRIVATE, INT_MAX, NULL));
    for (int i = 0; i < 3; i++)
        finish(threads[i]);
}
