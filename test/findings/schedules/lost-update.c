#include <stdio.h>
#include <stdlib.h>
#include <sys/shm.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    int id = shmget(IPC_PRIVATE, sizeof(int), 0600);
    int *counter = shmat(id, NULL, 0);
    shmctl(id, IPC_RMID, NULL);
    for (int i = 0; i < 2; i++)
        if (fork() == 0) {
            *counter += 1;
            exit(0);
        }
    while (wait(NULL) > 0) {}
    printf("%d\n", *counter);
    return 0;
}
