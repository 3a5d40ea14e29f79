#include <sys/shm.h>

int main(void) {
    int id = shmget(IPC_PRIVATE, 100, 0600); // expect: ipc-leak
#ifdef FIXED
    shmctl(id, IPC_RMID, NULL);
#endif
    return 0;
}
