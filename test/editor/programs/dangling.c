#include <stdlib.h>

int main(void) {
    int *number = malloc(sizeof *number);
    free(number);
    *number = 1;
    return 0;
}
