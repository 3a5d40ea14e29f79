#include "report.h"
#include <sys/msg.h>

static struct {
    long type;
    char text[8193];
} message = {1, "abcdefgh"};
static int id;

static int send_as(long type, size_t size, int flags) {
    message.type = type;
    return msgsnd(id, &message, size, flags);
}

static void describe(void) {
    struct msqid_ds status;
    msgctl(id, IPC_STAT, &status);
    printf("%lu messages, %lu of %lu bytes, sender %d, receiver %d\n", status.msg_qnum, status.msg_cbytes,
           status.msg_qbytes, status.msg_lspid == getpid(), status.msg_lrpid == getpid());
}

static int resize(int bytes) {
    struct msqid_ds status;
    msgctl(id, IPC_STAT, &status);
    status.msg_qbytes = bytes;
    return msgctl(id, IPC_SET, &status);
}

int main(void) {
    id = msgget(IPC_PRIVATE, 0600);
    SHOW(send_as(0, 1, 0));
    SHOW(send_as(1, 8193, 0));
    SHOW(msgsnd(id, NULL, 1, 0));
    SHOW(msgrcv(id, &message, -1, 0, 0));
    SHOW(msgrcv(id, &message, 1, 0, IPC_NOWAIT));
    SHOW(send_as(5, 8192, 0) + send_as(3, 8192, 0) + send_as(3, 0, 0));
    SHOW(send_as(1, 1, IPC_NOWAIT));
    describe();
    SHOW(msgrcv(id, &message, 4, -4, 0));
    SHOW(msgrcv(id, &message, 4, -4, MSG_NOERROR));
    SHOW(msgrcv(id, &message, 4, 5, MSG_EXCEPT));
    SHOW(msgrcv(id, NULL, 8192, 0, 0));
    describe();

    puts("a sleeper gets a message that was never queued");
    IN_CHILD(exit(msgrcv(id, &message, 100, 7, 0)));
    SETTLE();
    send_as(7, 8, 0);
    SHOW(msgrcv(id, &message, 100, 7, IPC_NOWAIT));
    int status;
    wait(&status);
    printf("it got %d bytes\n", WEXITSTATUS(status));

    puts("the size limits the number of messages too");
    SHOW(resize(16385));
    SHOW(resize(2));
    SHOW(send_as(1, 0, 0) + send_as(1, 0, 0));
    SHOW(send_as(1, 0, IPC_NOWAIT));
    IN_CHILD(SHOW(send_as(2, 1, 0)));
    SETTLE();
    resize(3);
    wait(NULL);
    describe();

    IN_CHILD(SHOW(send_as(2, 1, 0)));
    SETTLE();
    msgctl(id, IPC_RMID, NULL);
    wait(NULL);
    SHOW(send_as(2, 1, 0));
}
