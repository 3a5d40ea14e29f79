#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    int *shared = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    int ends[2];
    pipe(ends);
    if (fork() == 0) {
        *shared = 42; // expect: data-race
        exit(0);
    }
    close(ends[1]);
#ifdef FIXED
    read(ends[0], ends, 1);
#else
    sleep(1);
#endif
    printf("%d\n", *shared); // expect: data-race
    wait(NULL);
    return 0;
}
