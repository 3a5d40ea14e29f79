// ipcs shows objects that a program made, and ipcrm removes them.
#include "commands.h"
#include <sys/msg.h>
#include <sys/sem.h>
#include <sys/shm.h>

static void name(const char *variable, int id) {
    char digits[16];
    sprintf(digits, "%d", id);
    setenv(variable, digits, 1);
}

int main(void) {
    struct {
        long type;
        char text[5];
    } message = {1, "four"};
    int queue = msgget(0x51c1a55, IPC_CREAT | 0640), set = semget(0x51c1a55, 2, IPC_CREAT | 0600);
    int segment = shmget(0x51c1a55, 100, IPC_CREAT | 0666);
    msgsnd(queue, &message, sizeof message.text, 0);
    semctl(set, 1, SETVAL, 7);
    shmat(segment, NULL, 0);
    name("QUEUE", queue);
    name("SET", set);
    name("SEGMENT", segment);
    RUN("ipcs | grep -v ^0x; ipcs | grep 51c1a55 | cut -c-11,34-", "ipcs -t | grep '^[a-z-]'; ipcs -p | grep '^[a-z-]'",
        "ipcs -s -i $SET | tail -4 | cut -c-40; ipcs -q -i $QUEUE | grep -o 'cbytes.*qnum=1'",
        "ipcrm -q $QUEUE -S 0x51c1a55; ipcrm shm $SEGMENT; ipcs -m | grep \"^0x0* $SEGMENT \" | cut -c34-",
        "ipcs | grep -c 51c1a55; ipcrm -Q 0x51c1a55");
}
