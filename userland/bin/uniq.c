#include "common/tool.h"

static const struct syntax syntax = {
    "[-cdDiu] [-f FIELDS] [-s CHARS] [-w CHARS] [INPUT [OUTPUT]]",
    "cdDiuf:s:w:", "count=c repeated=d all-repeated=D ignore-case=i unique=u skip-fields:f skip-chars:s check-chars:w"};

static long skipped_fields, skipped_characters, compared = LONG_MAX;

static const char *key_of(const char *line) {
    for (long field = 0; field < skipped_fields && *line; field++) {
        line += strspn(line, " \t");
        line += strcspn(line, " \t");
    }
    return line + strnlen(line, skipped_characters);
}

static void report(const struct text *line, long count) {
    if (count == 0 || (count == 1 ? flags['d'] || flags['D'] : flags['u'] != NULL))
        return;
    if (flags['c'])
        printf("%7ld ", count);
    write_line(line->bytes, line->length, '\n');
}

static void filter(FILE *input, const char *name) {
    struct text held = {0}, line = {0};
    long count = 0;
    while (read_line(input, &line, '\n')) {
        bool repeats =
            count && (flags['i'] ? strncasecmp : strncmp)(key_of(held.bytes), key_of(line.bytes), compared) == 0;
        if (!repeats || flags['D']) {
            report(&held, count + repeats);
            struct text spare = held;
            held = line;
            line = spare;
        }
        count = repeats ? count + 1 : 1;
    }
    report(&held, count);
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    require_operands(argc, argv, 0, 2);
    if (flags['f'])
        skipped_fields = parse_count(flags['f'], "invalid number of fields to skip");
    if (flags['s'])
        skipped_characters = parse_count(flags['s'], "invalid number of bytes to skip");
    if (flags['w'])
        compared = parse_count(flags['w'], "invalid number of bytes to compare");
    if (argc - optind == 2 && !freopen(argv[--argc], "w", stdout))
        die("%s: %m", shown(argv[argc]));
    each_input(argc, argv, filter);
    return finish();
}
