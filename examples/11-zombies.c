// A process that has ended stays as a zombie, holding its exit status, until its parent waits for it.
//
// Set a breakpoint on the line with waitpid(). Watch Processes: three zombies, and one fewer at each turn.
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CHILDREN = 3 };

int main(void) {
    pid_t children[CHILDREN];
    for (int i = 0; i < CHILDREN; i++) {
        children[i] = fork();
        if (children[i] == 0)
            exit(10 + i);
    }
    sleep(1); // the children end meanwhile

    for (int i = 0; i < CHILDREN; i++) {
        int status;
        // Signal 0 is never sent; it only asks whether the process exists.
        printf("child %d %s\n", i, kill(children[i], 0) == 0 ? "still exists" : "is gone");
        waitpid(children[i], &status, 0);
        printf("  exited with %d, and now %s\n", WEXITSTATUS(status), kill(children[i], 0) == 0 ? "exists" : "is gone");
    }
    return 0;
}
