/* These read the allocator's own headers, which lie outside every block. */
#include <malloc.h>
#include <stdlib.h>

int main(void) {
    void *first = malloc(2000), *second = malloc(100);
    free(first);
    struct mallinfo2 info = mallinfo2();
    malloc_stats();
    malloc_trim(0);
    free(second);
    return info.arena == 0;
}
