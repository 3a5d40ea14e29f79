#include <stdio.h>

int main(void) {
    int count = 1;
    printf("counted %d\n", count);
    return 0;
}
