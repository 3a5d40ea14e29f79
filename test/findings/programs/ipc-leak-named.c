#include <fcntl.h>
#include <semaphore.h>
#include <unistd.h>

int main(void) {
    sem_close(sem_open("/turn", O_CREAT, 0600, 1)); // expect: ipc-leak
#ifdef FIXED
    sem_unlink("/turn");
#endif
    return 0;
}
