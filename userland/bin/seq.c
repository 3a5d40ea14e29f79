#include "common/tool.h"

static const struct syntax syntax = {"[-w] [-f FORMAT] [-s SEPARATOR] [FIRST [STEP]] LAST", "+f:s:w",
                                     "format:f separator:s equal-width=w"};

static double parse_number(const char *text, int *decimals) {
    char *end;
    double value = strtod(text, &end);
    if (end == text || *end || value != value)
        die_of_usage("invalid floating point argument: %s", cited(text));
    const char *point = strchr(text, '.');
    int digits = point ? strspn(point + 1, "0123456789") : 0;
    if (digits > *decimals)
        *decimals = digits;
    return value;
}

static void check_format(const char *format) {
    int directives = 0;
    for (const char *next = format; (next = strchr(next, '%')); next++) {
        if (*++next == '%')
            continue;
        next += strspn(next, "-+ #'.0123456789");
        if (!*next || !strchr("aAeEfFgG", *next))
            die(*next ? "format %s has unknown %%%c directive" : "format %s ends in %%", cited(format), *next);
        directives++;
    }
    if (directives != 1)
        die(directives ? "format %s has too many %% directives" : "format %s has no %% directive", cited(format));
}

static bool is_negative_number(const char *word) {
    return word && word[0] == '-' && (isdigit(word[1]) || word[1] == '.');
}

int main(int argc, char **argv) {
    while (!is_negative_number(argv[optind]) && next_option(argc, argv, &syntax))
        continue;
    require_operands(argc, argv, 1, 3);
    int decimals = 0, ignored = 0;
    double first = argc - optind > 1 ? parse_number(argv[optind], &decimals) : 1;
    double step = argc - optind > 2 ? parse_number(argv[optind + 1], &decimals) : 1;
    double last = parse_number(argv[argc - 1], &ignored);
    if (step == 0)
        die_of_usage("invalid Zero increment value: %s", cited(argv[optind + 1]));
    if (flags['f'])
        check_format(flags['f']);
    int first_width = snprintf(NULL, 0, "%.*f", decimals, first),
        last_width = snprintf(NULL, 0, "%.*f", decimals, last);
    int width = !flags['w'] ? 1 : first_width > last_width ? first_width : last_width;
    const char *format = flags['f'] ? flags['f'] : formatted("%%0%d.%df", width, decimals);
    /* The margin keeps a last step that rounding has pushed just too far. */
    double steps = (last - first) / step + (decimals ? 1e-9 : 0);
    for (long i = 0; i <= steps && !ferror(stdout); i++) {
        printf(format, first + i * step);
        fputs(i + 1 <= steps && flags['s'] ? flags['s'] : "\n", stdout);
    }
    return finish();
}
