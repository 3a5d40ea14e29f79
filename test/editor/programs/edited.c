#include <stdio.h>

int main(void) {
    int count = 1;
    count += 10;
    count += 100;
    printf("counted %d\n", count);
    return 0;
}
