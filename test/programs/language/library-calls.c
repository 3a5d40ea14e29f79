#define size 10
#define count(n) ((n) + 1)
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int length = strlen("four");

int main(void) {
    char word[size] = "a";
    printf("%d %d %d %d %d\n", length, strcmp("a", "d"), strncmp("ab", "az", 1), memcmp("z", "a", 1), strcmp(word, "d") < 0);
    printf("%s.\n", getenv("MISSING"));
    printf("%s\n", word);
    fflush(stdout);
    printf("%s\n", getenv("MISSING"));
    return count(0);
}
