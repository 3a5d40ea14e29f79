#include "internal/format.h"
#include "stdio/scan.h"
#include <limits.h>
#include <string.h>
#include <wctype.h>

int __scan_peek(struct scanner *scanner) {
    FILE *stream = scanner->stream;
    if (scanner->next_wide) {
        if (!scanner->has_lookahead)
            scanner->lookahead = scanner->next_wide(scanner);
        scanner->has_lookahead = true;
        return scanner->lookahead;
    }
    if (stream->read_next < stream->read_end || (!scanner->has_ended && __stream_fill(stream)))
        return (unsigned char)*stream->read_next;
    scanner->has_ended = true;
    return EOF;
}

void __scan_skip(struct scanner *scanner) {
    scanner->consumed++;
    if (scanner->next_wide)
        scanner->has_lookahead = false;
    else
        scanner->stream->read_next++;
}

bool __scan_is_space(const struct scanner *scanner, int c) {
    return c <= ' ' ? c == ' ' || (c >= '\t' && c <= '\r') : c > CHAR_MAX && scanner->next_wide && iswspace(c);
}

/* Returns the character that follows the spaces. */
static int skip_spaces(struct scanner *scanner) {
    int c;
    while (__scan_is_space(scanner, c = __scan_peek(scanner)))
        __scan_skip(scanner);
    return c;
}

static enum scan_outcome match(struct scanner *scanner, int expected) {
    int c = __scan_peek(scanner);
    if (c != expected)
        return c == EOF ? SCAN_OUT_OF_INPUT : SCAN_MISMATCHED;
    __scan_skip(scanner);
    return SCAN_MATCHED;
}

static int next_in_format(struct scanner *scanner) {
    int unit = FORMAT_UNIT(scanner, scanner->format);
    if (unit != '\0')
        scanner->format += FORMAT_STEP(scanner);
    return unit;
}

/* Reads what follows a percent sign. Returns the argument's position if one is given, 0 if not, and -1 for `*`. */
static int parse_conversion(struct scanner *scanner, struct conversion *conversion) {
    int position = 0;
    long number = 0;
    conversion->size = sizeof(int);
    conversion->is_long_double = conversion->allocates = false;
    for (;;) {
        int unit = next_in_format(scanner);
        switch (unit) {
        case '0' ... '9':
            number = number > INT_MAX ? number : 10 * number + unit - '0';
            break;
        case '$':
            position = number;
            number = 0;
            break;
        case '*':
            position = -1;
            break;
        case 'm':
            conversion->allocates = true;
            break;
        case 'h':
            conversion->size /= 2;
            break;
        case 'l':
        case 'L':
        case 'q':
        case 'j':
        case 't':
        case 'z':
            conversion->is_long_double = unit == 'L' || unit == 'q' || conversion->size == sizeof(long);
            conversion->size = sizeof(long);
            break;
        case '\'':
            break;
        default:
            conversion->letter = unit;
            conversion->width = number ?: unit == 'c' || unit == 'C' ? 1 : LONG_MAX;
            return position;
        }
    }
}

static void *argument_at(va_list all, int position) {
    va_list rest;
    va_copy(rest, all);
    while (--position > 0)
        (void)va_arg(rest, void *);
    return va_arg(rest, void *);
}

static enum scan_outcome convert(struct scanner *scanner, struct conversion *conversion) {
    switch (conversion->letter) {
    case 'd':
    case 'i':
    case 'o':
    case 'u':
    case 'x':
    case 'X':
    case 'p':
        return skip_spaces(scanner) == EOF ? SCAN_OUT_OF_INPUT : __scan_integer(scanner, conversion);
    case 'a':
    case 'A':
    case 'e' ... 'g':
    case 'E' ... 'G':
        return skip_spaces(scanner) == EOF ? SCAN_OUT_OF_INPUT : __scan_float(scanner, conversion);
    case 's':
    case 'S':
        skip_spaces(scanner);
        return __scan_text(scanner, conversion);
    case 'c':
    case 'C':
    case '[':
        return __scan_text(scanner, conversion);
    case 'n':
        __scan_store_integer(conversion, scanner->consumed);
        return SCAN_MATCHED;
    case '%':
        skip_spaces(scanner);
        return match(scanner, '%');
    default:
        return SCAN_MISMATCHED;
    }
}

int __scan(struct scanner *scanner, va_list arguments) {
    enum scan_outcome outcome = SCAN_MATCHED;
    struct conversion conversion;
    int assigned = 0;
    va_list rest;
    va_copy(rest, arguments);
    for (int unit; outcome == SCAN_MATCHED && (unit = next_in_format(scanner)) != '\0';) {
        if (unit == '%') {
            int position = parse_conversion(scanner, &conversion);
            conversion.is_wanted = position >= 0 && conversion.letter != '%';
            if (conversion.is_wanted)
                conversion.target = position > 0 ? argument_at(arguments, position) : va_arg(rest, void *);
            outcome = convert(scanner, &conversion);
            assigned += outcome == SCAN_MATCHED && conversion.is_wanted && conversion.letter != 'n';
        } else if (__scan_is_space(scanner, unit)) {
            skip_spaces(scanner);
        } else {
            outcome = match(scanner, unit);
        }
    }
    return outcome == SCAN_OUT_OF_INPUT && assigned == 0 ? EOF : assigned;
}

int vfscanf(FILE *stream, const char *format, va_list arguments) {
    struct scanner scanner = {.stream = stream, .format = format};
    return LOCKED(stream, ORIENT(stream, BYTE_ORIENTED) ? __scan(&scanner, arguments) : EOF);
}

int vscanf(const char *format, va_list arguments) {
    return vfscanf(stdin, format, arguments);
}

int vsscanf(const char *text, const char *format, va_list arguments) {
    FILE stream;
    struct scanner scanner = {.stream = &stream, .format = format, .has_ended = true};
    stream.read_next = (char *)text;
    stream.read_end = stream.read_next + strlen(text);
    return __scan(&scanner, arguments);
}

int fscanf(FILE *stream, const char *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vfscanf(stream, format, arguments));
}

int scanf(const char *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vfscanf(stdin, format, arguments));
}

int sscanf(const char *text, const char *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vsscanf(text, format, arguments));
}
