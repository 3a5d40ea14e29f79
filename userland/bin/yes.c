#include "common/tool.h"

int main(int argc, char **argv) {
    struct text block = {0};
    read_flags(argc, argv, &(struct syntax){"[TEXT]...", "+"});
    while (block.length < BUFSIZ) {
        for (int i = optind; i == optind || i < argc; i++) {
            const char *word = i < argc ? argv[i] : "y";
            add_bytes(&block, word, strlen(word));
            add_byte(&block, i + 1 < argc ? ' ' : '\n');
        }
    }
    while (write_all(STDOUT_FILENO, block.bytes, block.length))
        continue;
    die("standard output: %m");
}
