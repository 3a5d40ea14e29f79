#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(void) {
    char *text = strdup("  padded"), *start = text;
    while (*text == ' ')
        text++;
#ifdef FIXED
    text = start;
#endif
    free(text); // expect: bad-free
    return 0;
}
