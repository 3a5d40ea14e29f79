#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    if (fork() == 0) {
        FILE *result = fopen("result", "w");
        fprintf(result, "42");
#ifdef FIXED
        fclose(result);
#endif
        _exit(0); // expect: lost-output
    }
    wait(NULL);
    return 0;
}
