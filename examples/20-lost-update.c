// Two processes each deposit 10 into one account in shared memory. It usually works. You can make it fail.
//
// Set a breakpoint on the line that stores the new balance, and press F5. The process that stops has read 100.
// Right-click it in Call Stack, choose Freeze Process, and continue: the other one reads 100 too. Let it store,
// thaw the first, and continue. Watch Shared Memory: 110 is written twice. Step Back to see the deposit vanish again.
#include <stdio.h>
#include <sys/shm.h>
#include <sys/wait.h>
#include <unistd.h>

static void deposit(int *balance, int amount) {
    int seen = *balance;
    *balance = seen + amount;
}

int main(void) {
    int segment = shmget(IPC_PRIVATE, sizeof(int), IPC_CREAT | 0600);
    int *balance = shmat(segment, NULL, 0);
    if (balance == (void *)-1) {
        perror("shared memory");
        return 1;
    }
    *balance = 100;

    pid_t child = fork();
    deposit(balance, 10);
    if (child == 0)
        return 0;

    wait(NULL);
    printf("balance: %d\n", *balance);
    shmdt(balance);
    shmctl(segment, IPC_RMID, NULL);
    return 0;
}
