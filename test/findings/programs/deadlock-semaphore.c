#include <sys/sem.h>

int main(void) {
    int id = semget(IPC_PRIVATE, 1, 0600);
#ifdef FIXED
    semctl(id, 0, SETVAL, 1);
#endif
    semop(id, &(struct sembuf){0, -1, 0}, 1); // expect: deadlock
    semctl(id, 0, IPC_RMID);
    return 0;
}
