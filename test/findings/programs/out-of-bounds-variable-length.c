#include <stdio.h>

static void fill(char *bytes, int count) {
    while (count--)
        *bytes++ = 1; // expect: out-of-bounds
}

int main(void) {
    for (int size = 30; size > 0; size -= 7) {
        char bytes[size];
#ifdef FIXED
        fill(bytes, size);
#else
        fill(bytes, size + 1);
#endif
    }
    printf("%d\n", 1);
    return 0;
}
