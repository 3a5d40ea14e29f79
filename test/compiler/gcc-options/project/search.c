/* Each which.h names its folder, and goes on to the next. */
#include <stdio.h>

int main(void) {
    printf("quoted:");
#include "which.h"
    printf("\nbracketed:");
#include <which.h>
    puts("");
    return 0;
}
