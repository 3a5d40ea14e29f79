/* The end of a pipe tells of all its writers, also of one that dup2 closed before the last. */
#include <stdio.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    int *shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    int ends[2];
    char byte;
    pipe(ends);
    if (fork() == 0) {
        *shared = 1;
        dup2(1, ends[1]);
        return sleep(2);
    }
    sleep(1);
    close(ends[1]);
    read(ends[0], &byte, 1);
    printf("%d\n", *shared);
    wait(NULL);
}
