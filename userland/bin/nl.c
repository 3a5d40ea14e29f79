#include "common/tool.h"

static const struct syntax syntax = {
    "[-b a|t|n] [-n ln|rn|rz] [-i STEP] [-s SEPARATOR] [-v FIRST] [-w WIDTH] [FILE]...", "b:i:n:s:v:w:",
    "body-numbering:b line-increment:i number-format:n number-separator:s starting-line-number:v number-width:w"};

static long number, step, width;

static void number_lines(FILE *input, const char *name) {
    static struct text line;
    const char *format = *flags['n'] == 'l' ? "%-*ld%s" : strcmp(flags['n'], "rz") == 0 ? "%0*ld%s" : "%*ld%s";
    while (read_line(input, &line, '\n')) {
        if (*flags['b'] == 'a' || (*flags['b'] == 't' && line.length > 0)) {
            printf(format, (int)width, number, flags['s']);
            number += step;
        } else {
            printf("%*s", (int)(width + strlen(flags['s'])), "");
        }
        write_line(line.bytes, line.length, '\n');
    }
}

int main(int argc, char **argv) {
    flags['b'] = "t";
    flags['n'] = "rn";
    flags['s'] = "\t";
    read_flags(argc, argv, &syntax);
    if (!*flags['b'] || !strchr("atn", *flags['b']))
        die_of_usage("invalid body numbering style: %s", cited(flags['b']));
    number = flags['v'] ? parse_count(flags['v'], "invalid starting line number") : 1;
    step = flags['i'] ? parse_count(flags['i'], "invalid line number increment") : 1;
    width = flags['w'] ? parse_count(flags['w'], "invalid line number field width") : 6;
    each_input(argc, argv, number_lines);
    return finish();
}
