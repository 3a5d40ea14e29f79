#include <stdlib.h>

int main(void) {
    void **rows = malloc(2 * sizeof *rows); /* expect: out-of-bounds */
#ifdef FIXED
    int last = 1;
#else
    int last = 2;
#endif
    posix_memalign(&rows[last], 64, 100); /* expect: out-of-bounds */
    exit(0);
}
