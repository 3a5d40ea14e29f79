#include <stdlib.h>

int main(void) {
    int *old = malloc(8), *fence = malloc(8);
    int *grown = realloc(old, 4000);
#ifdef FIXED
    old = grown;
#endif
    old[1] = 1; // expect: use-after-free
    free(grown);
    free(fence);
    return 0;
}
