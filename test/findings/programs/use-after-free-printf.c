#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(void) {
    char *text = strdup("gone");
#ifndef FIXED
    free(text);
#endif
    printf("<%s>\n", text); // expect: use-after-free
    return 0;
}
