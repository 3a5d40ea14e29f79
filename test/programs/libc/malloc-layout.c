#include <errno.h>
#include <malloc.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SLOTS 300

/* Random traffic, with each block's contents checked before it goes. */
static void churn(void) {
    static unsigned char *blocks[SLOTS];
    static size_t sizes[SLOTS];
    int damaged = 0;
    for (int round = 0; round < 20000; round++) {
        int slot = rand() % SLOTS, action = rand() % 4;
        size_t size = 1 + rand() % (round % 50 == 0 ? 300000 : round % 5 == 0 ? 5000 : 200);
        if (blocks[slot])
            damaged += blocks[slot][0] != (slot & 255) || memcmp(blocks[slot], blocks[slot] + 1, sizes[slot] - 1) != 0;
        if (action != 0)
            free(blocks[slot]);
        if (round % 3000 == 1)
            memset(sbrk(100), 0xff, 100);
        unsigned char *block = action == 0   ? realloc(blocks[slot], size)
                               : action == 1 ? calloc(1, size)
                               : action == 2 ? memalign(256, size)
                                             : malloc(size);
        damaged += action == 0 && blocks[slot] && block[(size < sizes[slot] ? size : sizes[slot]) - 1] != (slot & 255);
        damaged += action == 1 && (block[0] || block[size - 1]);
        damaged += (uintptr_t)block % (action == 2 ? 256 : 16) != 0 || malloc_usable_size(block) < size;
        blocks[slot] = memset(block, slot, sizes[slot] = size);
    }
    printf("damaged %d\n", damaged);
}

int main(void) {
    char *first = malloc(1), *second = malloc(25), *third = malloc(2000), *fourth = malloc(2000), *last = malloc(0);
    printf("%lx %td %td %td %td\n", (uintptr_t)first % 4096, second - first, third - first, fourth - first,
           last - first);
    printf("%zu %zu %zu\n", malloc_usable_size(first), malloc_usable_size(second), malloc_usable_size(third));
    free(first);
    free(last);
    printf("newest first %d", malloc(8) == last);
    printf(" %d\n", malloc(8) == first);
    free(third);
    free(fourth);
    printf("merged %d\n", malloc(3000) == third);
    char *growing = malloc(5000);
    printf("in place %d\n", realloc(growing, 9000) == growing);
    char *big = malloc(1 << 20);
    printf("mapped %lx %zu\n", (uintptr_t)big % 4096, malloc_usable_size(big));
    volatile size_t huge = SIZE_MAX / 2;
    void *aligned;
    printf("%p %p %p", malloc(huge), calloc(huge, 4), realloc(second, huge + 9));
    printf(" %d %p %d\n", errno == ENOMEM, realloc(second, 0), posix_memalign(&aligned, 24, 1) == EINVAL);
    churn();
}
