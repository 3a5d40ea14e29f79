#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    volatile struct { int wants[2], turn, counter; } *shared = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    int me = fork() == 0;
    for (int i = 0; i < 3; i++) {
        shared->wants[me] = 1;
        shared->turn = !me;
        while (shared->wants[!me] && shared->turn != me) {}
        shared->counter += 1;
        shared->wants[me] = 0;
    }
    if (me)
        exit(0);
    wait(NULL);
    printf("%d\n", shared->counter);
    return 0;
}
