#include "time/calendar.h"
#include <errno.h>
#include <stdio.h>

#define DAYS_PER_400_YEARS 146097
#define LEAP_DAYS_BEFORE_1970 477
#define ASCTIME_SIZE 26

const char *const __weekday_names[7] = {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"};
const char *const __month_names[12] = {"January", "February", "March",     "April",   "May",      "June",
                                       "July",    "August",   "September", "October", "November", "December"};

static int is_leap(long year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

int dysize(int year) {
    return 365 + is_leap(year);
}

long __floor_divide(long dividend, long divisor) {
    return dividend / divisor - (dividend % divisor < 0);
}

long __days_from_date(long year, long month, long day) {
    static const short days_before[12] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
    year += __floor_divide(month, 12);
    month -= 12 * __floor_divide(month, 12);
    long leap_days = __floor_divide(year - 1, 4) - __floor_divide(year - 1, 100) + __floor_divide(year - 1, 400);
    long new_year = 365 * (year - 1970) + leap_days - LEAP_DAYS_BEFORE_1970;
    return new_year + days_before[month] + (month > 1 && is_leap(year)) + day - 1;
}

int __weekday_of(long days) {
    return (days % 7 + 11) % 7; /* 1970 began on a Thursday */
}

time_t __seconds_from_fields(const struct tm *calendar) {
    long days = __days_from_date(calendar->tm_year + TM_YEAR_BASE, calendar->tm_mon, calendar->tm_mday);
    return ((days * 24 + calendar->tm_hour) * 60 + calendar->tm_min) * 60 + calendar->tm_sec;
}

struct tm *gmtime_r(const time_t *moment, struct tm *result) {
    long days = __floor_divide(*moment, SECONDS_PER_DAY);
    int seconds = *moment - days * SECONDS_PER_DAY;
    long year = 1971 + __floor_divide(days * 400, DAYS_PER_400_YEARS);
    while (__days_from_date(year, 0, 1) > days)
        year--;
    if (year - TM_YEAR_BASE != (int)(year - TM_YEAR_BASE)) {
        errno = EOVERFLOW;
        return NULL;
    }
    int day_of_year = days - __days_from_date(year, 0, 1);
    int month = day_of_year / 31;
    if (__days_from_date(year, month + 1, 1) <= days)
        month++;
    *result = (struct tm){
        .tm_sec = seconds % 60,
        .tm_min = seconds / 60 % 60,
        .tm_hour = seconds / SECONDS_PER_HOUR,
        .tm_mday = days - __days_from_date(year, month, 0),
        .tm_mon = month,
        .tm_year = year - TM_YEAR_BASE,
        .tm_wday = __weekday_of(days),
        .tm_yday = day_of_year,
        .tm_zone = "GMT",
    };
    return result;
}

time_t timegm(struct tm *universal) {
    time_t moment = __seconds_from_fields(universal);
    return gmtime_r(&moment, universal) ? moment : -1;
}

double difftime(time_t later, time_t earlier) {
    return later >= earlier ? (double)((unsigned long)later - earlier) : -difftime(earlier, later);
}

static char *describe(const struct tm *calendar, char *buffer, size_t size) {
    if (!calendar) {
        errno = EINVAL;
        return NULL;
    }
    const char *weekday = (unsigned)calendar->tm_wday < 7 ? __weekday_names[calendar->tm_wday] : "???";
    const char *month = (unsigned)calendar->tm_mon < 12 ? __month_names[calendar->tm_mon] : "???";
    size_t length = snprintf(buffer, size, "%.3s %.3s%3d %.2d:%.2d:%.2d %ld\n", weekday, month, calendar->tm_mday,
                             calendar->tm_hour, calendar->tm_min, calendar->tm_sec, calendar->tm_year + TM_YEAR_BASE);
    if (length < size)
        return buffer;
    errno = EOVERFLOW;
    return NULL;
}

char *asctime_r(const struct tm *calendar, char *buffer) {
    return describe(calendar, buffer, ASCTIME_SIZE);
}

char *asctime(const struct tm *calendar) {
    static char text[80];
    return describe(calendar, text, sizeof text);
}

const char *__composite_time_format(int conversion) {
    switch (conversion) {
    case 'c':
        return "%a %b %e %H:%M:%S %Y";
    case 'D':
    case 'x':
        return "%m/%d/%y";
    case 'F':
        return "%Y-%m-%d";
    case 'r':
        return "%I:%M:%S %p";
    case 'R':
        return "%H:%M";
    case 'T':
    case 'X':
        return "%H:%M:%S";
    default:
        return NULL;
    }
}
