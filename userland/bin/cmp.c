#include "common/tool.h"

static const struct syntax syntax = {"[-ls] [-n BYTES] FILE1 [FILE2]", "ln:s", "verbose=l bytes:n quiet=s silent=s", 2};

static FILE *open_or_exit(const char *name) {
    FILE *input = strcmp(name, "-") == 0 ? stdin : fopen(name, "r");
    if (!input && flags['s'])
        exit(syntax.failure);
    if (!input)
        die("%s: %m", name);
    return input;
}

static int next_byte(FILE *input, const char *name) {
    int byte = getc(input);
    if (byte == EOF && ferror(input))
        die("%s: %m", name);
    return byte;
}

/* The most bytes that can be compared, which decides the width of an offset. */
static long smaller_size(FILE *input, long limit) {
    struct stat status;
    return fstat(fileno(input), &status) == 0 && S_ISREG(status.st_mode) && status.st_size < limit ? status.st_size
                                                                                                   : limit;
}

static void report_end(const char *name, long bytes, long line, bool ends_line) {
    if (bytes == 0)
        complain("EOF on %s which is empty", name);
    else if (flags['l'])
        complain("EOF on %s after byte %ld", name, bytes);
    else
        complain("EOF on %s after byte %ld, %sline %ld", name, bytes, ends_line ? "" : "in ", line - ends_line);
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    require_operands(argc, argv, 1, 2);
    const char *names[] = {argv[optind], optind + 1 < argc ? argv[optind + 1] : "-"};
    FILE *first = open_or_exit(names[0]), *second = open_or_exit(names[1]);
    long limit = flags['n'] ? parse_count(flags['n'], "invalid --bytes value") : LONG_MAX, line = 1;
    int width = snprintf(NULL, 0, "%ld", smaller_size(first, smaller_size(second, limit)));
    bool differs = false, ends_line = false;
    for (long done = 0; done < limit && (!differs || flags['l']); done++) {
        int a = next_byte(first, names[0]), b = next_byte(second, names[1]);
        differs |= a != b;
        if (a != b && !flags['s']) {
            if (a == EOF || b == EOF)
                report_end(names[b == EOF], done, line, ends_line);
            else if (flags['l'])
                printf("%*ld %3o %3o\n", width, done + 1, a, b);
            else
                printf("%s %s differ: byte %ld, line %ld\n", names[0], names[1], done + 1, line);
        }
        if (a == EOF || b == EOF)
            break;
        line += ends_line = a == '\n';
    }
    return differs;
}
