#include "common/tool.h"

static void reverse_lines(FILE *input, const char *name) {
    static struct text line;
    while (read_line(input, &line, '\n')) {
        for (size_t end = line.length, start = end; start-- > 0;) {
            bool continues_character = MB_CUR_MAX > 1 && start > 0 && (line.bytes[start] & 0xc0) == 0x80;
            if (!continues_character) {
                fwrite(line.bytes + start, 1, end - start, stdout);
                end = start;
            }
        }
        if (!feof(input))
            putchar('\n');
    }
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[FILE]..."});
    each_input(argc, argv, reverse_lines);
    return finish();
}
