#include <sys/msg.h>

int main(void) {
    int id = msgget(42, IPC_CREAT | 0600); // expect: ipc-leak
#ifdef FIXED
    msgctl(id, IPC_RMID, NULL);
#endif
    return 0;
}
