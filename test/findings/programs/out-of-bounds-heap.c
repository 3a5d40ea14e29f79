#include <stdlib.h>

int main(void) {
    int *numbers = malloc(10 * sizeof *numbers);
#ifdef FIXED
    for (int i = 0; i < 10; i++)
#else
    for (int i = 0; i <= 10; i++)
#endif
        numbers[i] = i; // expect: out-of-bounds
    free(numbers);
    return 0;
}
