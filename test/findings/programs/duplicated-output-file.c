#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    FILE *log = fopen("log", "w");
    fprintf(log, "start");
    if (fork() == 0) // expect: duplicated-output
#ifdef FIXED
        _exit(0);
#else
        exit(0);
#endif
    wait(NULL);
    fclose(log);
    return 0;
}
