#include "common/excerpt.h"

static void print_backwards(FILE *input, const char *name) {
    struct text text = {0};
    for (size_t end = find_last((struct excerpt){0}, input, name, &text); end > 0;) {
        const char *newline = memrchr(text.bytes, '\n', end - 1);
        size_t start = newline ? newline + 1 - text.bytes : 0;
        fwrite(text.bytes + start, 1, end - start, stdout);
        end = start;
    }
    free(text.bytes);
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[FILE]..."});
    each_input(argc, argv, print_backwards);
    return finish();
}
