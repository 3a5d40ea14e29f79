#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    if (fork() == 0) // expect: zombie
        exit(0);
    sleep(2);
#ifdef FIXED
    wait(NULL);
#endif
    return 0;
}
