#include <stdio.h>

int main(void) {
    for (long line = 0;; line++)
        printf("line %ld of an endless flood\n", line);
}
