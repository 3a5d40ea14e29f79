#include <stdlib.h>

struct pair { char *name; };

int main(void) {
    struct pair *pair = malloc(sizeof *pair);
    pair->name = malloc(9); // expect: memory-leak
#ifdef FIXED
    free(pair->name);
#endif
    free(pair);
    exit(0);
    return 0;
}
