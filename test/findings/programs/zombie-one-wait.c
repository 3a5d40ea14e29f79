#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    for (int i = 0; i < 4; i++)
        if (fork() == 0) // expect: zombie
            exit(0);
#ifdef FIXED
    while (wait(NULL) > 0)
#else
    if (wait(NULL) > 0)
#endif
        puts("reaped");
    return 0;
}
