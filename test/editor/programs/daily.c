#define VERSION 0
#include <stdio.h>
int main(void) {
    char word[64] = "";
    fputs("word? ", stdout);
    if (scanf("%63s", word) != 1) return 1;
    printf("version %d got %s\n", VERSION, word);
    return 0;
}
