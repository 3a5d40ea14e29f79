#include "common/excerpt.h"

static const struct syntax syntax = {"[-n [-]LINES | -c [-]BYTES] [-qv] [FILE]...", "c:n:qv",
                                     "bytes:c lines:n quiet=q silent=q verbose=v"};

static void print_first(struct excerpt excerpt, FILE *input, const char *name) {
    char buffer[BUFSIZ];
    while (excerpt.count > 0) {
        size_t length =
            read_block(input, name, buffer, excerpt.is_bytes && excerpt.count < BUFSIZ ? excerpt.count : BUFSIZ);
        if (length == 0)
            return;
        size_t taken = take_first(&excerpt, buffer, length);
        fwrite(buffer, 1, taken, stdout);
        /* Whoever shares the file goes on where the excerpt ends. */
        if (taken < length)
            lseek(fileno(input), taken - length, SEEK_CUR);
    }
}

static void print_all_but_last(struct excerpt excerpt, FILE *input, const char *name) {
    struct text text = {0};
    size_t end = find_last(excerpt, input, name, &text);
    fwrite(text.bytes, 1, end, stdout);
    free(text.bytes);
}

int main(int argc, char **argv) {
    struct excerpt excerpt = read_excerpt_options(argc, argv, &syntax);
    for (int i = optind; i == optind || i < argc; i++) {
        const char *name = i < argc ? argv[i] : "-";
        FILE *input = open_excerpt(name, argc - optind);
        if (input) {
            (excerpt.sign == '-' ? print_all_but_last : print_first)(excerpt, input, name);
            close_input(input, name);
        }
    }
    return finish();
}
