// user: root
#include "report.h"
#include <grp.h>
#include <sys/msg.h>
#include <sys/sem.h>
#include <sys/shm.h>

static void become(int user, int group) {
    seteuid(0);
    setegid(group);
    seteuid(user);
    printf("as %d, group %d\n", user, group);
}

int main(void) {
    setgroups(0, NULL);
    become(1001, 1001);
    int segment = shmget(IPC_PRIVATE, 1, 0640), set = semget(IPC_PRIVATE, 1, 0640), queue = msgget(IPC_PRIVATE, 0620);
    long message = 1;
    struct shmid_ds status;
    for (int group = 1002; group >= 1001; group--) {
        become(1002, group);
        TRY(shmat(segment, NULL, SHM_RDONLY));
        TRY(shmat(segment, NULL, 0));
        TRY(shmctl(segment, IPC_STAT, &status));
        TRY(shmctl(segment, IPC_RMID, NULL));
        TRY(shmctl(segment, SHM_LOCK, NULL));
        TRY(semctl(set, 0, GETVAL));
        TRY(semctl(set, 0, SETVAL, 1));
        TRY(semctl(set, 0, IPC_RMID));
        TRY(msgsnd(queue, &message, 0, 0));
        TRY(msgrcv(queue, &message, 0, 0, IPC_NOWAIT));
    }
    become(1001, 1001);
    status.shm_perm.uid = 1002;
    TRY(shmctl(segment, IPC_SET, &status));
    TRY(shmat(segment, NULL, 0));
    become(1002, 1002);
    TRY(shmctl(segment, IPC_RMID, NULL));
    become(0, 0);
    TRY(msgrcv(queue, &message, 0, 0, IPC_NOWAIT));
    TRY(semctl(set, 0, IPC_RMID));
    TRY(msgctl(queue, IPC_RMID, NULL));
}
