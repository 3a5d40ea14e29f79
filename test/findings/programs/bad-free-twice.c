#include <stdlib.h>

int main(void) {
    char *block = malloc(20);
    free(block);
#ifdef FIXED
    block = NULL;
#endif
    free(block); // expect: bad-free
    return 0;
}
