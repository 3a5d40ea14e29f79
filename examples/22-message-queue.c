// Unlike a pipe, a message queue keeps messages apart, and lets the receiver choose among them by type.
//
// Set a breakpoint on the line with msgrcv(). Watch Shared Memory: the queue holds three messages, and the urgent one
// leaves first although it came last.
#include <stdio.h>
#include <string.h>
#include <sys/msg.h>
#include <sys/wait.h>
#include <unistd.h>

enum { URGENT = 1, ORDINARY = 2 };

struct message {
    long type;
    char text[32];
};

static void post(int queue, long type, const char *text) {
    struct message message = {.type = type};
    strcpy(message.text, text);
    msgsnd(queue, &message, strlen(text) + 1, 0);
}

int main(void) {
    int queue = msgget(IPC_PRIVATE, IPC_CREAT | 0600);
    if (fork() == 0) {
        post(queue, ORDINARY, "water the plants");
        post(queue, ORDINARY, "buy bread");
        post(queue, URGENT, "the kettle is boiling");
        return 0;
    }
    wait(NULL); // the messages outlive their sender

    // A negative type asks for the lowest type up to that number.
    struct message message;
    while (msgrcv(queue, &message, sizeof message.text, -ORDINARY, IPC_NOWAIT) != -1)
        printf("type %ld: %s\n", message.type, message.text);
    msgctl(queue, IPC_RMID, NULL);
    return 0;
}
