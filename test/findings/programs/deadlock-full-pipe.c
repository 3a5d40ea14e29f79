#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static char bytes[100000];

int main(void) {
    int ends[2];
    pipe(ends);
    if (fork() == 0)
        exit(write(ends[1], bytes, sizeof bytes) < 0); // expect: deadlock
    close(ends[1]);
#ifndef FIXED
    wait(NULL); // expect: deadlock
#endif
    while (read(ends[0], bytes, sizeof bytes) > 0) {}
    wait(NULL);
    return 0;
}
