#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    int ends[2];
    char byte;
    pipe(ends);
    if (fork() == 0) {
#ifdef FIXED
        close(ends[1]);
#endif
        read(ends[0], &byte, 1); // expect: deadlock
        exit(0);
    }
    close(ends[1]);
    wait(NULL);
    return 0;
}
