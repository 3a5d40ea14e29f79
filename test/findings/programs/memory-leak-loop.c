#include <stdlib.h>

int main(void) {
    char *line;
    for (int i = 0; i < 3; i++) {
        line = malloc(40); // expect: memory-leak
#ifdef FIXED
        free(line);
#endif
    }
    return 0;
}
