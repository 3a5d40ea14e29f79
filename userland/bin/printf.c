#include "common/echoing.h"
#include <locale.h>
#include <wchar.h>

static char **arguments;

static const char *next_argument(void) {
    return *arguments ? *arguments++ : "";
}

static bool is_character(const char *text) {
    return (*text == '\'' || *text == '"') && text[1];
}

static void check_number(const char *text, const char *end) {
    if (errno)
        complain("%s: %m", cited(text));
    else if (*end)
        complain(end == text ? "%s: expected a numeric value" : "%s: value not completely converted", cited(text));
}

static long next_integer(bool is_signed) {
    const char *text = next_argument();
    char *end;
    if (is_character(text))
        return (unsigned char)text[1];
    errno = 0;
    long value = is_signed ? strtol(text, &end, 0) : (long)strtoul(text, &end, 0);
    check_number(text, end);
    return value;
}

static double next_real(void) {
    const char *text = next_argument();
    char *end;
    if (is_character(text))
        return (unsigned char)text[1];
    errno = 0;
    double value = strtod(text, &end);
    check_number(text, end);
    return value;
}

/* A width or a precision. */
static int read_size(const char **format) {
    if (**format == '*') {
        ++*format;
        return next_integer(true);
    }
    return isdigit(**format) ? strtol(*format, (char **)format, 10) : 0;
}

/* Prints the conversion at `start`, and returns what follows it. */
static const char *convert(const char *start) {
    int prefix = 1 + strspn(start + 1, "-+ #0'");
    const char *format = start + prefix;
    int width = read_size(&format), precision = -1;
    if (*format == '.') {
        format++;
        precision = read_size(&format);
    }
    format += strspn(format, "hlLjzt");
    char letter = *format;
    if (!letter || !strchr("diouxXaAeEfFgGcsbq", letter))
        die("%.*s: invalid conversion specification", (int)(format + 1 - start), start);
    char *plain = formatted("%.*s*.*%s%c", prefix, start, strchr("diouxX", letter) ? "l" : "", letter);
    if (letter == 'b') {
        struct text text = {0};
        bool goes_on = add_unescaped(&text, next_argument());
        fwrite(text.bytes, 1, text.length, stdout);
        free(text.bytes);
        if (!goes_on)
            exit(finish());
    } else if (letter == 'q') {
        fputs(shown(next_argument()), stdout);
    } else if (letter == 's') {
        printf(plain, width, precision, next_argument());
    } else if (letter == 'c') {
        printf(plain, width, precision, *next_argument());
    } else if (strchr("diouxX", letter)) {
        printf(plain, width, precision, next_integer(letter == 'd' || letter == 'i'));
    } else {
        printf(plain, width, precision, next_real());
    }
    free(plain);
    return format + 1;
}

static const char *print_escape(const char *format) {
    unsigned code;
    int length;
    if (*format == 'c')
        exit(finish());
    if (tolower(*format) == 'u' && sscanf(format + 1, *format == 'u' ? "%4x%n" : "%8x%n", &code, &length) == 1) {
        printf("%lc", code);
        return format + 1 + length;
    }
    putchar(*format == '"' ? *format++ : read_escape(&format));
    return format;
}

static void print_once(const char *format) {
    while (*format) {
        if (*format == '\\') {
            format = print_escape(format + 1);
        } else if (*format == '%' && format[1] != '%') {
            format = convert(format);
        } else {
            putchar(*format);
            format += *format == '%' ? 2 : 1;
        }
    }
}

int main(int argc, char **argv) {
    setlocale(LC_ALL, "");
    optind += argc > 1 && strcmp(argv[1], "--") == 0;
    require_operands(argc, argv, 1, INT_MAX);
    char **first = arguments = argv + optind + 1;
    do
        print_once(argv[optind]);
    while (*arguments && arguments != first);
    if (*arguments)
        fprintf(stderr, "%s: warning: ignoring excess arguments, starting with %s\n", argv[0], cited(*arguments));
    return finish();
}
