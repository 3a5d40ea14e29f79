#include "../include/half.h"
#include <stdio.h>

int main(void) {
    int result = half(6);
    printf("half is %d\n", result);
    return 0;
}
