#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    printf("once\n");
#ifdef FIXED
    fflush(stdout);
#endif
    if (fork() > 0) // expect: duplicated-output
        wait(NULL);
    return 0;
}
