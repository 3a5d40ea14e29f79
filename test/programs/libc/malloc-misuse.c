// flags: -w
#include <assert.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static void misuse(int kind) {
    char *block = malloc(kind == 1 || kind == 2 || kind == 6 ? 2000 : 24), *many[8];
    _Alignas(16) char zeros[64] = "";
    switch (kind) {
    case 2:
        malloc(1);
    case 0:
    case 1:
        free(block);
        free(block);
        break;
    case 3:
        free(block + 1);
        break;
    case 4:
        free(zeros + 32);
        break;
    case 5:
        memset(block, 'x', 40);
        malloc(100);
        break;
    case 6:
        malloc(1);
        memset(block, 'y', 2008);
        free(block);
        break;
    case 7:
        for (int index = 0; index < 8; index++)
            many[index] = malloc(24);
        for (int index = 0; index < 9; index++)
            free(many[index < 8 ? index : 7]);
        break;
    case 8:
        realloc(zeros + 32, 100);
        break;
    case 9:
        printf("%s\n", (char *)NULL + kind - 9);
    }
}

int main(void) {
    setvbuf(stdout, NULL, _IONBF, 0);
    dup2(1, 2);
    for (int kind = 0, status; kind < 10; kind++) {
        if (fork() == 0) {
            misuse(kind);
            _exit(0);
        }
        wait(&status);
        printf("%d: signal %d\n", kind, WTERMSIG(status));
    }
}
