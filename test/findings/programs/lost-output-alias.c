#include <stdio.h>
#include <stdlib.h>

int main(void) {
    printf("no newline");
#ifdef FIXED
    fflush(stdout);
#endif
    _Exit(0); /* expect: lost-output */
}
