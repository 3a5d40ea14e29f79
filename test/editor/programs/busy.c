#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(void) {
    size_t size = 400 << 20;
    puts("filling");
    for (;;) {
        char *block = malloc(size);
        memset(block, 1, size);
        free(block);
    }
}
