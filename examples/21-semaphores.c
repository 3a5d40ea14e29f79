// A semaphore mends the lost update: only the process that has taken it may touch the balance.
//
// Try the freezing trick of the previous example. Watch Processes: now the other process waits in semop().
// Watch Shared Memory for the balance, the semaphore's value and who waits for it.
#include <stdio.h>
#include <sys/sem.h>
#include <sys/shm.h>
#include <sys/wait.h>
#include <unistd.h>

enum { DEPOSITS = 1000 };

// The C library leaves this union for the program to define.
union semun {
    int val;
    struct semid_ds *buf;
    unsigned short *array;
};

static void change(int semaphores, short amount) {
    struct sembuf operation = {.sem_num = 0, .sem_op = amount, .sem_flg = SEM_UNDO};
    semop(semaphores, &operation, 1);
}

int main(void) {
    int segment = shmget(IPC_PRIVATE, sizeof(int), IPC_CREAT | 0600);
    int *balance = shmat(segment, NULL, 0);
    int semaphores = semget(IPC_PRIVATE, 1, IPC_CREAT | 0600);
    semctl(semaphores, 0, SETVAL, (union semun){.val = 1});

    pid_t child = fork();
    for (int i = 0; i < DEPOSITS; i++) {
        change(semaphores, -1);
        int seen = *balance;
        *balance = seen + 10;
        change(semaphores, +1);
    }
    if (child == 0)
        return 0;

    wait(NULL);
    printf("balance: %d\n", *balance);
    semctl(semaphores, 0, IPC_RMID);
    shmdt(balance);
    shmctl(segment, IPC_RMID, NULL);
    return 0;
}
