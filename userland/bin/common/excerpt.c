#include "common/excerpt.h"

struct excerpt read_excerpt_options(int argc, char **argv, const struct syntax *syntax) {
    struct excerpt excerpt = {10};
    if (argc > 1 && (argv[1][0] == '-' || argv[1][0] == '+') && isdigit(argv[1][1]))
        argv[1] = formatted("-n%s", argv[1] + (argv[1][0] == '-'));
    for (int letter; (letter = next_option(argc, argv, syntax));) {
        if (letter != 'c' && letter != 'n')
            continue;
        excerpt.is_bytes = letter == 'c';
        excerpt.sign = *optarg;
        excerpt.count = parse_count(optarg + (*optarg == '-'),
                                    excerpt.is_bytes ? "invalid number of bytes" : "invalid number of lines");
    }
    return excerpt;
}

static const char *title_of(const char *name) {
    return strcmp(name, "-") == 0 ? "standard input" : name;
}

void print_heading(const char *name, int file_count) {
    static const char *gap = "";
    if (flags['v'] || (file_count > 1 && !flags['q']))
        printf("%s==> %s <==\n", gap, title_of(name));
    gap = "\n";
}

FILE *open_excerpt(const char *name, int file_count) {
    FILE *input = open_input(name, "cannot open %s for reading: %m");
    if (input)
        print_heading(name, file_count);
    return input;
}

size_t read_block(FILE *input, const char *name, char *buffer, size_t size) {
    ssize_t length = read(fileno(input), buffer, size);
    if (length < 0)
        complain("error reading %s: %m", quoted(title_of(name)));
    return length < 0 ? 0 : length;
}

size_t take_first(struct excerpt *excerpt, const char *bytes, size_t length) {
    size_t taken = 0;
    if (excerpt->is_bytes) {
        taken = length < (size_t)excerpt->count ? length : excerpt->count;
        excerpt->count -= taken;
    }
    while (excerpt->count > 0 && taken < length) {
        const char *newline = memchr(bytes + taken, '\n', length - taken);
        taken = newline ? newline + 1 - bytes : length;
        excerpt->count -= newline != NULL;
    }
    return taken;
}

size_t find_last(struct excerpt excerpt, FILE *input, const char *name, struct text *text) {
    char buffer[BUFSIZ];
    for (size_t length; (length = read_block(input, name, buffer, sizeof buffer));)
        add_bytes(text, buffer, length);
    size_t start = text->length;
    if (excerpt.is_bytes)
        return start > (size_t)excerpt.count ? start - excerpt.count : 0;
    for (; excerpt.count > 0 && start > 0; excerpt.count--) {
        const char *newline = memrchr(text->bytes, '\n', start - 1);
        start = newline ? newline + 1 - text->bytes : 0;
    }
    return start;
}
