#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <readline/readline.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static void finish_with(void *block) {
#ifdef FIXED
    free(block);
#endif
}

static void list(void) {
    struct dirent **entries;
    int count = scandirat(AT_FDCWD, "/", &entries, NULL, alphasort); /* expect: memory-leak */
    for (int i = 0; i < count; i++)
        finish_with(entries[i]);
    finish_with(entries);
}

int main(void) {
    finish_with(tempnam("/tmp", "name")); /* expect: memory-leak */
    int typed[2];
    pipe(typed);
    write(typed[1], "a line\n", 7);
    dup2(typed[0], 0);
    finish_with(readline("> "));              /* expect: memory-leak */
    finish_with(canonicalize_file_name("/")); /* expect: memory-leak */
    list();
}
