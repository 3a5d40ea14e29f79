#include "time/calendar.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Without a century, two digits name a year from 1969 to 2068. */
#define FIRST_SHORT_YEAR_OF_1900S 69
#define UNSEEN (-1)

/* What has been read that takes effect only once everything has. */
struct reading {
    const char *text;
    struct tm *result;
    int century, short_year, half_day_hour, is_afternoon, week, first_weekday;
    int has_date, has_month, has_day, has_weekday, has_day_of_year;
};

static int read_format(struct reading *reading, const char *format);

static void skip_spaces(struct reading *reading) {
    while (isspace(*reading->text))
        reading->text++;
}

/* Stores the number, less `base`. */
static int read_number(struct reading *reading, int low, int high, int base, int *result) {
    skip_spaces(reading);
    if (!isdigit(*reading->text))
        return 0;
    int value = 0;
    for (int room = high; room && value * 10 <= high && isdigit(*reading->text); room /= 10)
        value = value * 10 + *reading->text++ - '0';
    if (value < low || value > high)
        return 0;
    *result = value - base;
    return 1;
}

static int read_name(struct reading *reading, const char *const *names, int count, int *result) {
    for (int i = 0; i < count; i++) {
        size_t length = strlen(names[i]);
        if (length > 3 && strncasecmp(reading->text, names[i], length) != 0)
            length = 3;
        if (strncasecmp(reading->text, names[i], length) == 0) {
            reading->text += length;
            *result = i;
            return 1;
        }
    }
    return 0;
}

static int read_offset(struct reading *reading) {
    skip_spaces(reading);
    int sign = *reading->text++, hours = 0, minutes = 0;
    if (sign != 'Z') {
        const char *digits = reading->text;
        if ((sign != '+' && sign != '-') || !isdigit(digits[0]) || !isdigit(digits[1]))
            return 0;
        read_number(reading, 0, 99, 0, &hours);
        reading->text += digits[2] == ':' && isdigit(digits[3]);
        if (isdigit(*reading->text) && (!isdigit(reading->text[1]) || !read_number(reading, 0, 59, 0, &minutes)))
            return 0;
    }
    reading->result->tm_gmtoff = (sign == '-' ? -60 : 60) * (hours * 60 + minutes);
    return 1;
}

static int read_seconds(struct reading *reading) {
    if (!isdigit(*reading->text))
        return 0;
    time_t moment = strtol(reading->text, (char **)&reading->text, 10);
    return localtime_r(&moment, reading->result) != NULL;
}

static int read_conversion(struct reading *reading, int conversion) {
    static const char *const halves[] = {"AM", "PM"};
    struct tm *time = reading->result;
    int ignored;
    reading->has_date |= strchr("bBhCdemyY", conversion) != NULL;
    reading->has_month |= strchr("bBhm", conversion) != NULL;
    reading->has_weekday |= strchr("aAuw", conversion) != NULL;
    switch (conversion) {
    case 'a':
    case 'A':
        return read_name(reading, __weekday_names, 7, &time->tm_wday);
    case 'b':
    case 'B':
    case 'h':
        return read_name(reading, __month_names, 12, &time->tm_mon);
    case 'C':
        return read_number(reading, 0, 99, 0, &reading->century);
    case 'd':
    case 'e':
        return reading->has_day = read_number(reading, 1, 31, 0, &time->tm_mday);
    case 'H':
    case 'k':
        reading->half_day_hour = UNSEEN;
        return read_number(reading, 0, 23, 0, &time->tm_hour);
    case 'I':
    case 'l':
        return read_number(reading, 1, 12, 0, &reading->half_day_hour);
    case 'j':
        return reading->has_day_of_year = read_number(reading, 1, 366, 1, &time->tm_yday);
    case 'm':
        return read_number(reading, 1, 12, 1, &time->tm_mon);
    case 'M':
        return read_number(reading, 0, 59, 0, &time->tm_min);
    case 'p':
        return read_name(reading, halves, 2, &reading->is_afternoon);
    case 's':
        return read_seconds(reading);
    case 'S':
        return read_number(reading, 0, 61, 0, &time->tm_sec);
    case 'u':
    case 'w':
        if (!read_number(reading, conversion == 'u', 6 + (conversion == 'u'), 0, &time->tm_wday))
            return 0;
        time->tm_wday %= 7;
        return 1;
    case 'U':
    case 'W':
        reading->first_weekday = conversion == 'W';
        return read_number(reading, 0, 53, 0, &reading->week);
    case 'g':
    case 'G':
    case 'V':
        return read_number(reading, 0, conversion == 'G' ? 9999 : 99, 0, &ignored);
    case 'y':
        return read_number(reading, 0, 99, 0, &reading->short_year);
    case 'Y':
        reading->short_year = UNSEEN;
        return read_number(reading, 0, 9999, TM_YEAR_BASE, &time->tm_year);
    case 'z':
        return read_offset(reading);
    case 'Z':
        skip_spaces(reading);
        reading->text += strcspn(reading->text, " \t\n");
        return 1;
    case 'n':
    case 't':
        skip_spaces(reading);
        return 1;
    case '%':
        return *reading->text++ == '%';
    default:
        return __composite_time_format(conversion) && read_format(reading, __composite_time_format(conversion));
    }
}

static int read_format(struct reading *reading, const char *format) {
    for (; *format; format++) {
        if (isspace(*format)) {
            skip_spaces(reading);
        } else if (*format == '%') {
            format += 1 + strspn(format + 1, "_-^#0123456789EO");
            if (!read_conversion(reading, *format))
                return 0;
        } else if (*format != *reading->text++) {
            return 0;
        }
    }
    return 1;
}

/* Works out the fields that follow from those that were read. */
static void complete_date(struct reading *reading, struct tm *time) {
    long year = time->tm_year + TM_YEAR_BASE, new_year = __days_from_date(year, 0, 1);
    int has_week = reading->week != UNSEEN && reading->has_weekday;
    if (has_week && !reading->has_day_of_year) {
        int first_week = (7 + reading->first_weekday - __weekday_of(new_year)) % 7;
        time->tm_yday = first_week + 7 * (reading->week - 1) + (time->tm_wday - reading->first_weekday + 7) % 7;
    }
    if (has_week || (reading->has_date && reading->has_day_of_year && !reading->has_weekday)) {
        struct tm date;
        gmtime_r(&(time_t){(new_year + time->tm_yday) * SECONDS_PER_DAY}, &date);
        time->tm_mon = reading->has_month ? time->tm_mon : date.tm_mon;
        time->tm_mday = reading->has_day ? time->tm_mday : date.tm_mday;
    }
    if (!reading->has_date || (unsigned)time->tm_mon > 11)
        return;
    long days = __days_from_date(year, time->tm_mon, time->tm_mday);
    if (!reading->has_weekday)
        time->tm_wday = __weekday_of(days);
    if (!reading->has_day_of_year)
        time->tm_yday = days - new_year;
}

char *strptime(const char *text, const char *format, struct tm *result) {
    struct reading reading = {text,          result, .century = UNSEEN, .short_year = UNSEEN, .half_day_hour = UNSEEN,
                              .week = UNSEEN};
    if (!read_format(&reading, format))
        return NULL;
    if (reading.half_day_hour != UNSEEN)
        result->tm_hour = reading.half_day_hour % 12 + 12 * reading.is_afternoon;
    if (reading.century != UNSEEN)
        result->tm_year =
            reading.century * 100 - TM_YEAR_BASE + (reading.short_year == UNSEEN ? 0 : reading.short_year);
    else if (reading.short_year != UNSEEN)
        result->tm_year = reading.short_year + (reading.short_year < FIRST_SHORT_YEAR_OF_1900S ? 100 : 0);
    complete_date(&reading, result);
    return (char *)reading.text;
}
