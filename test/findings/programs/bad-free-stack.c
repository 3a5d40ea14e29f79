#include <stdlib.h>

int main(void) {
#ifdef FIXED
    char *buffer = malloc(32);
#else
    char buffer[32];
#endif
    free(buffer); // expect: bad-free
    return 0;
}
