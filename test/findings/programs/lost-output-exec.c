#include <stdio.h>
#include <unistd.h>

int main(void) {
    printf("starting\n");
#ifdef FIXED
    fflush(stdout);
#endif
    execlp("true", "true", NULL); // expect: lost-output
    return 0;
}
