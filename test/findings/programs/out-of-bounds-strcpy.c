#include <stdio.h>
#include <string.h>

int main(void) {
#ifdef FIXED
    char name[6];
#else
    char name[5];
#endif
    strcpy(name, "hello"); // expect: out-of-bounds
    puts("copied");
    return 0;
}
