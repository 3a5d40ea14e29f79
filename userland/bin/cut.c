#include "common/tool.h"

static const struct syntax syntax = {
    "-b LIST | -c LIST | -f LIST [-d DELIMITER] [-s] [--complement] [--output-delimiter=TEXT] [FILE]...", "b:c:d:f:ns",
    "bytes:b characters:c delimiter:d fields:f only-delimited=s complement=C output-delimiter:O"};

static struct range {
    long first, last;
} *ranges;
static size_t range_count;
static char delimiter[2] = "\t";

static void parse_list(const char *list) {
    const char *things = flags['f'] ? "field" : "byte/character position";
    do {
        const char *start = list;
        struct range range = {1, LONG_MAX};
        if (isdigit(*list))
            range.first = strtol(list, (char **)&list, 10);
        if (*list != '-')
            range.last = list == start ? 0 : range.first;
        else if (isdigit(*++list))
            range.last = strtol(list, (char **)&list, 10);
        if (*list && *list != ',' && *list != ' ')
            die_of_usage("invalid %s %s", flags['f'] ? "field value" : things, cited(list));
        if (range.first == 0 || range.last == 0)
            die_of_usage("%ss are numbered from 1", things);
        if (range.last < range.first)
            die_of_usage("invalid decreasing range");
        APPEND(ranges, range_count, range);
    } while (*list++);
}

static bool is_chosen(long position) {
    for (size_t i = 0; i < range_count; i++)
        if (position >= ranges[i].first && position <= ranges[i].last)
            return !flags['C'];
    return flags['C'];
}

static void cut_fields(char *rest) {
    const char *gap = "";
    for (long field = 1; rest; field++) {
        const char *text = strsep(&rest, delimiter);
        if (is_chosen(field)) {
            printf("%s%s", gap, text);
            gap = flags['O'] ? flags['O'] : delimiter;
        }
    }
    putchar('\n');
}

static void cut_bytes(const struct text *line) {
    bool has_printed = false;
    for (size_t i = 0; i < line->length; i++) {
        if (!is_chosen(i + 1))
            continue;
        if (flags['O'] && has_printed && !is_chosen(i))
            fputs(flags['O'], stdout);
        has_printed = true;
        putchar(line->bytes[i]);
    }
    putchar('\n');
}

static void cut(FILE *input, const char *name) {
    static struct text line;
    while (read_line(input, &line, '\n')) {
        if (!flags['f'])
            cut_bytes(&line);
        else if (strchr(line.bytes, *delimiter))
            cut_fields(line.bytes);
        else if (!flags['s'])
            write_line(line.bytes, line.length, '\n');
    }
}

int main(int argc, char **argv) {
    const char *list = NULL;
    for (int letter; (letter = next_option(argc, argv, &syntax));) {
        if (strchr("bcf", letter) && list)
            die_of_usage("only one list may be specified");
        list = strchr("bcf", letter) ? optarg : list;
    }
    if (!list)
        die_of_usage("you must specify a list of bytes, characters, or fields");
    if (flags['d'] && !flags['f'])
        die_of_usage("an input delimiter may be specified only when operating on fields");
    if (flags['d'] && strlen(flags['d']) > 1)
        die_of_usage("the delimiter must be a single character");
    if (flags['d'])
        *delimiter = *flags['d'];
    parse_list(list);
    each_input(argc, argv, cut);
    return finish();
}
