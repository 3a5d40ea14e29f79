#include "time/calendar.h"
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct output {
    char *buffer;
    size_t size, length;
};

struct style {
    char padding; /* the flag '_', '-' or '0', if any */
    int width;
    int upper, swap_case;
    int lower;
};

struct number {
    long value;
    int digits; /* how many it is padded to, unless the format says otherwise */
};

static void put(struct output *output, char byte) {
    if (output->length < output->size)
        output->buffer[output->length] = byte;
    output->length++;
}

static void put_text(struct output *output, struct style style, const char *text, int length) {
    for (int i = length; i < style.width && output->length < output->size; i++)
        put(output, style.padding == '0' ? '0' : ' ');
    for (int i = 0; i < length; i++)
        put(output, style.lower ? tolower(text[i]) : style.upper ? toupper(text[i]) : text[i]);
}

static void put_number(struct output *output, struct style style, long value, int digits, char padding) {
    char text[24];
    style.padding = style.padding ? style.padding : padding;
    if (style.padding != '-' && style.width < digits)
        style.width = digits;
    if (value < 0 && style.padding == '0') {
        put(output, '-');
        value = -value;
        style.width--;
    }
    put_text(output, style, text, sprintf(text, "%ld", value));
}

static void put_name(struct output *output, struct style style, const char *name, int is_short) {
    style.upper |= style.swap_case;
    put_text(output, style, name, strnlen(name, is_short ? 3 : 16));
}

static int days_since_monday(const struct tm *time) {
    return (time->tm_wday + 6) % 7;
}

/* A week of ISO 8601 belongs to the year that holds its Thursday. */
static int iso_week(const struct tm *time, long *year) {
    int thursday = time->tm_yday - days_since_monday(time) + 3;
    *year = time->tm_year + TM_YEAR_BASE;
    if (thursday < 0)
        thursday += dysize(--*year);
    else if (thursday >= dysize(*year))
        thursday -= dysize((*year)++);
    return thursday / 7 + 1;
}

static struct number with_digits(int digits, long value) {
    return (struct number){value, digits};
}

/* It has no digits if the conversion is not a number. */
static struct number number_for(int conversion, const struct tm *time) {
    long year = time->tm_year + TM_YEAR_BASE;
    switch (conversion) {
    case 'C':
        return with_digits(1, __floor_divide(year, 100));
    case 'd':
    case 'e':
        return with_digits(2, time->tm_mday);
    case 'g':
        iso_week(time, &year);
        return with_digits(2, (year % 100 + 100) % 100);
    case 'G':
        iso_week(time, &year);
        return with_digits(1, year);
    case 'H':
    case 'k':
        return with_digits(2, time->tm_hour);
    case 'I':
    case 'l':
        return with_digits(2, (time->tm_hour + 11) % 12 + 1);
    case 'j':
        return with_digits(3, time->tm_yday + 1);
    case 'm':
        return with_digits(2, time->tm_mon + 1);
    case 'M':
        return with_digits(2, time->tm_min);
    case 's': {
        struct tm copy = *time;
        return with_digits(1, mktime(&copy));
    }
    case 'S':
        return with_digits(2, time->tm_sec);
    case 'u':
        return with_digits(1, days_since_monday(time) + 1);
    case 'U':
        return with_digits(2, (time->tm_yday - time->tm_wday + 7) / 7);
    case 'V':
        return with_digits(2, iso_week(time, &year));
    case 'w':
        return with_digits(1, time->tm_wday);
    case 'W':
        return with_digits(2, (time->tm_yday - days_since_monday(time) + 7) / 7);
    case 'y':
        return with_digits(2, (year % 100 + 100) % 100);
    case 'Y':
        return with_digits(1, year);
    default:
        return with_digits(0, 0);
    }
}

static void put_zone(struct output *output, struct style style, const struct tm *time) {
    const char *name = time->tm_zone;
    if (!name || !*name) {
        tzset();
        name = time->tm_isdst < 0 ? "" : tzname[time->tm_isdst != 0];
    }
    style.lower = style.swap_case;
    put_text(output, style, name, strlen(name));
}

/* Returns whether the conversion is known. */
static int convert(struct output *output, struct style style, int conversion, const struct tm *time) {
    struct number number = number_for(conversion, time);
    const char *composite = __composite_time_format(conversion);
    char text[128];
    if (number.digits) {
        put_number(output, style, number.value, number.digits, strchr("ekls", conversion) ? '_' : '0');
    } else if (composite) {
        put_text(output, style, text, strftime(text, sizeof text, composite, time));
    } else if (conversion == 'a' || conversion == 'A') {
        put_name(output, style, (unsigned)time->tm_wday < 7 ? __weekday_names[time->tm_wday] : "?", conversion == 'a');
    } else if (conversion == 'b' || conversion == 'B' || conversion == 'h') {
        put_name(output, style, (unsigned)time->tm_mon < 12 ? __month_names[time->tm_mon] : "?", conversion != 'B');
    } else if (conversion == 'p' || conversion == 'P') {
        style.lower = style.swap_case || conversion == 'P';
        put_text(output, style, time->tm_hour > 11 ? "PM" : "AM", 2);
    } else if (conversion == 'Z') {
        put_zone(output, style, time);
    } else if (conversion == 'z') {
        long minutes = labs(time->tm_gmtoff) / 60;
        if (time->tm_isdst >= 0) {
            put_text(output, style, time->tm_gmtoff < 0 ? "-" : "+", 1);
            put_number(output, style, minutes / 60 * 100 + minutes % 60, 4, '0');
        }
    } else if (conversion == 'n' || conversion == 't' || conversion == '%') {
        put_text(output, style, conversion == 'n' ? "\n" : conversion == 't' ? "\t" : "%", 1);
    } else {
        return 0;
    }
    return 1;
}

static const char *read_style(const char *format, struct style *style) {
    for (; *format && strchr("_-0^#", *format); format++) {
        if (*format == '^')
            style->upper = 1;
        else if (*format == '#')
            style->swap_case = 1;
        else
            style->padding = *format;
    }
    for (; isdigit(*format); format++)
        style->width = style->width < 100000000 ? style->width * 10 + *format - '0' : style->width;
    return format;
}

size_t strftime(char *buffer, size_t size, const char *format, const struct tm *calendar) {
    struct output output = {buffer, size};
    while (*format) {
        const char *start = format++;
        if (*start != '%') {
            put(&output, *start);
            continue;
        }
        struct style style = {0};
        format = read_style(format, &style);
        int modifier = *format == 'E' || *format == 'O' ? *format++ : 0;
        int conversion = *format ? *format++ : 0;
        int is_refused = modifier && strchr(modifier == 'E' ? "aAbBdDeFgGhHIjklmMSUVwW" : "aAcDFxXY", conversion);
        if (is_refused || !convert(&output, style, conversion, calendar))
            put_text(&output, style, start, format - start);
    }
    put(&output, '\0');
    return output.length <= size ? output.length - 1 : 0;
}
