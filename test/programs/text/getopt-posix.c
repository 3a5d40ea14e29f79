// Under POSIX alone, the options end at the first operand.
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <unistd.h>

int main(void) {
    char *argv[] = {"prog", "-a", "file", "-b", NULL};
    for (int letter; (letter = getopt(4, argv, "ab")) != -1;)
        printf("%c\n", letter);
    printf("%d %s\n", optind, argv[optind]);
}
