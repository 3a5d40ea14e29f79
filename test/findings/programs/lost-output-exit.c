#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(void) {
    printf("goodbye\n");
#ifdef FIXED
    exit(0);
#else
    _exit(0); // expect: lost-output
#endif
    return 0;
}
