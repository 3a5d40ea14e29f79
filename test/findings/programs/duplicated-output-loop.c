#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
#ifdef FIXED
    setbuf(stdout, NULL);
#endif
    for (int i = 0; i < 3; i++) {
        if (fork() == 0) // expect: duplicated-output
            exit(0);
        wait(NULL);
        printf("child %d done\n", i);
    }
    return 0;
}
