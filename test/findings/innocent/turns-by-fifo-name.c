/* Making a name orders what came before it, whichever call makes it. */
#include <stdio.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    int *shared = mmap(NULL, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (fork() == 0) {
        *shared = 1;
        return mkfifo("ready", 0600);
    }
    while (unlink("ready") != 0)
        usleep(1000);
    printf("%d\n", *shared);
    wait(NULL);
}
