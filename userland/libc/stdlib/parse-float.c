#include <ctype.h>
#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>

struct parse_report {
    int length;
    int is_out_of_range;
};

double __host_parse_magnitude(const char *text, bool is_single, struct parse_report *report);

static double parse(const char *text, char **end, bool is_single) {
    struct parse_report report;
    const char *next = text;
    while (isspace(*next))
        next++;
    bool is_negative = *next == '-';
    if (is_negative || *next == '+')
        next++;
    double magnitude = __host_parse_magnitude(next, is_single, &report);
    if (end)
        *end = (char *)(report.length > 0 ? next + report.length : text);
    if (report.is_out_of_range)
        errno = ERANGE;
    return is_negative && report.length > 0 ? -magnitude : magnitude;
}

double strtod(const char *text, char **end) {
    return parse(text, end, false);
}

float strtof(const char *text, char **end) {
    return parse(text, end, true);
}

long double strtold(const char *text, char **end) {
    return parse(text, end, false);
}

double atof(const char *text) {
    return parse(text, NULL, false);
}
