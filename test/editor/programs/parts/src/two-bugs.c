#include <stdlib.h>

int main(void) {
    char *block = malloc(4);
    block[4] = 1;
    int pid = getpid();
    block = malloc(pid);
    free(block);
    return 0;
}
