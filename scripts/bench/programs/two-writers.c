#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    pid_t child = fork();
    for (int i = 0; i < 2; i++) {
        printf("%s %d\n", child ? "parent" : "child", i);
        fflush(stdout);
    }
    if (child)
        wait(NULL);
    return 0;
}
