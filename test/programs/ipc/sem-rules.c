#include "report.h"
#include <signal.h>
#include <sys/sem.h>

union semun {
    int val;
    struct semid_ds *buf;
    unsigned short *array;
};

static int id;

static int change(int number, int amount, int flags) {
    return semop(id, &(struct sembuf){number, amount, flags}, 1);
}

static void ignore(int sig) {
}

static void errors(void) {
    struct sembuf many[501] = {0};
    TRY(semget(IPC_PRIVATE, 0, 0600));
    TRY(semget(IPC_PRIVATE, 32001, 0600));
    SHOW(semop(id, many, 0));
    SHOW(semop(id, many, 501));
    SHOW(semop(id, NULL, 1));
    SHOW(change(3, 1, 0));
    SHOW(change(0, -1, IPC_NOWAIT));
    SHOW(semctl(id, 3, GETVAL));
    SHOW(semctl(id, 0, SETVAL, 32768));
    SHOW(semctl(id, 0, SETVAL, (union semun){.val = 32767}));
    SHOW(change(0, 1, 0));
    SHOW(semctl(id, 0, SETALL, (unsigned short[]){1, 2, 40000}));
    SHOW(semctl(id, 0, SETALL, (union semun){.array = (unsigned short[]){0, 0, 0}}));
    SHOW(semctl(id, 0, GETALL, NULL));
    SHOW(semctl(id, 0, 99, NULL));
    SHOW(semtimedop(id, &(struct sembuf){0, -1, 0}, 1, &(struct timespec){0, 1000000}));
    SHOW(semtimedop(id, &(struct sembuf){0, 1, 0}, 1, &(struct timespec){0, -1}));
    signal(SIGALRM, ignore);
    ualarm(50000, 0);
    SHOW(change(0, -1, 0));
    SHOW(semctl(id, 0, GETNCNT));
}

static void sleepers_come_first(void) {
    pid_t child = IN_CHILD(change(0, -1, 0));
    while (semctl(id, 0, GETNCNT) == 0)
        usleep(1000);
    change(0, 1, 0);
    SHOW(change(0, -1, IPC_NOWAIT));
    wait(NULL);
    SHOW(semctl(id, 0, GETPID) == child);

    change(1, 1, 0);
    IN_CHILD(SHOW(change(1, 0, 0)));
    while (semctl(id, 1, GETZCNT) == 0)
        usleep(1000);
    change(1, -1, 0);
    change(1, 1, 0);
    wait(NULL);
}

static void undoing(void) {
    waitpid(IN_CHILD(change(2, 5, SEM_UNDO), change(2, -1, 0)), NULL, 0);
    SHOW(semctl(id, 2, GETVAL));
    waitpid(IN_CHILD(change(2, 5, SEM_UNDO), semctl(id, 2, SETVAL, 7)), NULL, 0);
    SHOW(semctl(id, 2, GETVAL));
    waitpid(IN_CHILD(change(2, -7, SEM_UNDO), waitpid(IN_CHILD(), NULL, 0), SHOW(semctl(id, 2, GETVAL)), raise(SIGKILL)),
            NULL, 0);
    SHOW(semctl(id, 2, GETVAL));
}

int main(void) {
    id = semget(IPC_PRIVATE, 3, 0600);
    struct semid_ds status;
    semctl(id, 0, IPC_STAT, (union semun){.buf = &status});
    printf("count %lu, operated %d\n", status.sem_nsems, status.sem_otime != 0);
    errors();
    sleepers_come_first();
    undoing();

    status.sem_perm.mode = 0400;
    semctl(id, 0, IPC_SET, &status);
    SHOW(change(0, 1, 0));
    SHOW(change(0, 0, 0));
    IN_CHILD(SHOW(change(1, 0, 0)));
    while (semctl(id, 1, GETZCNT) == 0)
        usleep(1000);
    semctl(id, 0, IPC_RMID);
    wait(NULL);
    SHOW(change(0, 0, 0));

    struct seminfo limits;
    semctl(0, 0, IPC_INFO, &limits);
    printf("%d %d %d %d %d\n", limits.semmni, limits.semmsl, limits.semopm, limits.semvmx, limits.semusz);
}
