#include "../include/half.h"
#include <stdio.h>

int main(void) {
    int result = half(10);
    printf("half is %d\n", result);
    return 0;
}
