// fork() returns twice: once in the parent, and once in a copy of it that has its own memory.
//
// Set a breakpoint in each branch. Call Stack lists both processes; select one to see its `number`.
// Watch Processes: the child appears at fork(), and goes at waitpid().
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    int number = 10;
    pid_t child = fork();
    if (child == -1) {
        perror("fork");
        return 1;
    }
    if (child == 0) {
        number += 5;
        printf("child: my number is %d\n", number);
        exit(3);
    }

    int status;
    waitpid(child, &status, 0);
    printf("parent: my number is still %d\n", number);
    if (WIFEXITED(status))
        printf("parent: the child exited with %d\n", WEXITSTATUS(status));
    return 0;
}
