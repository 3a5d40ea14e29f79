// user: root
// notices: notice.notModelled
/* The machine has room for 4,096 shared memory segments. */
#include "check.h"
#include <sched.h>
#include <sys/shm.h>

int main(void) {
    static int ids[5000];
    int count = 0;
    /* On Linux, this keeps the shortage away from other programs. */
    RAW(unshare, CLONE_NEWIPC);
    while (count < 5000 && (ids[count] = shmget(IPC_PRIVATE, 1, 0600)) >= 0)
        count++;
    T(shmget(IPC_PRIVATE, 1, 0600)), T(count);
    while (count > 0)
        shmctl(ids[--count], IPC_RMID, NULL);
}
