/* The conversions that most programs print with. They cost less here than a call to the host does. */
#include "internal/format.h"
#include <stdbool.h>

#define LONGEST_NUMBER 32
#define LONGEST_STRING 128
#define WIDEST 100
#define MOST_DECIMALS 9
#define DEFAULT_DECIMALS 6
/* Below this, the error of one multiplication cannot change a rounding that is not close to a tie. */
#define LARGEST_SCALED 0x1p36
#define NEARLY_HALF 0.4999

/* These write backwards from `end`, and return where the text starts. */
static char *put_decimal(char *end, unsigned long value) {
    do
        *--end = '0' + value % 10;
    while (value /= 10);
    return end;
}

static char *put_character(char *end, char character) {
    *--end = character;
    return end;
}

static char *put_signed(char *end, long value) {
    char *start = put_decimal(end, value < 0 ? -(unsigned long)value : value);
    if (value < 0)
        *--start = '-';
    return start;
}

static char *put_hexadecimal(char *end, unsigned long value) {
    do
        *--end = "0123456789abcdef"[value & 0xf];
    while (value >>= 4);
    return end;
}

/* Null for a value that needs exact arithmetic, and for zero, whose sign a comparison cannot tell. */
static char *put_fixed(char *end, double value, int decimals) {
    static const double scales[MOST_DECIMALS + 1] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    double scaled = (value < 0 ? -value : value) * scales[decimals];
    if (!(scaled > 0 && scaled < LARGEST_SCALED))
        return NULL;
    long digits = scaled + 0.5;
    if (scaled - digits > NEARLY_HALF || digits - scaled > NEARLY_HALF)
        return NULL;
    for (int place = 0; place < decimals; place++, digits /= 10)
        *--end = '0' + digits % 10;
    if (decimals > 0)
        *--end = '.';
    char *start = put_decimal(end, digits);
    if (value < 0)
        *--start = '-';
    return start;
}

#define IS_DIGIT(c) ((unsigned int)(c) - '0' < 10)

int __format_plain(char *buffer, size_t capacity, const char *format, va_list arguments) {
    char number[LONGEST_NUMBER], *out = buffer, *limit = buffer + capacity;
    va_list rest;
    va_copy(rest, arguments);
    for (int letter; (letter = *format++) != '\0';) {
        if (letter != '%') {
            if (out == limit)
                return -1;
            *out++ = letter;
            continue;
        }
        bool is_left = (letter = *format++) == '-', is_long = false;
        int width = 0, decimals = -1;
        if (is_left)
            letter = *format++;
        for (; IS_DIGIT(letter) && width < WIDEST && (letter != '0' || width > 0); letter = *format++)
            width = 10 * width + letter - '0';
        if (letter == '.' && IS_DIGIT(*format) && (format[1] == 'f' || format[1] == 'l')) {
            decimals = *format++ - '0';
            letter = *format++;
        }
        if ((is_long = letter == 'l' || letter == 'z'))
            letter = *format++;
        if (letter == 'l' && (*format == 'd' || *format == 'u'))
            letter = *format++;

        char *end = number + sizeof number;
        const char *start = NULL;
        if (letter == 'f')
            start = put_fixed(end, va_arg(rest, double), decimals < 0 ? DEFAULT_DECIMALS : decimals);
        else if (decimals >= 0)
            return -1;
        else if (letter == 'd' || letter == 'i')
            start = put_signed(end, is_long ? va_arg(rest, long) : va_arg(rest, int));
        else if (letter == 'u')
            start = put_decimal(end, is_long ? va_arg(rest, unsigned long) : va_arg(rest, unsigned int));
        else if (letter == 'x')
            start = put_hexadecimal(end, is_long ? va_arg(rest, unsigned long) : va_arg(rest, unsigned int));
        else if (letter == 'c' && !is_long)
            start = put_character(end, va_arg(rest, int));
        else if (letter == 's' && !is_long && (start = end = va_arg(rest, char *)))
            for (; *end; end++)
                if (end - start == LONGEST_STRING)
                    return -1;

        long padding = width > end - start ? width - (end - start) : 0;
        if (!start || padding + (end - start) > limit - out)
            return -1;
        for (; !is_left && padding > 0; padding--)
            *out++ = ' ';
        while (start != end)
            *out++ = *start++;
        for (; padding > 0; padding--)
            *out++ = ' ';
    }
    return out - buffer;
}
