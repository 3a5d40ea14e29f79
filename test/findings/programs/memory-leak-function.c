#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char *kept;

static void greet(void) {
    char *copy = strdup("hello"); // expect: memory-leak
    puts(copy);
#ifdef FIXED
    kept = copy + 1;
#endif
}

int main(void) {
    char *still_held = malloc(5);
    greet();
    return 0;
}
