/* The proleptic Gregorian calendar. Days count from 1 January 1970, and years are whole, such as 2024. */
#pragma once

#include <time.h>

#define SECONDS_PER_DAY 86400L
#define SECONDS_PER_HOUR 3600
#define TM_YEAR_BASE 1900L

extern const char *const __weekday_names[7];
extern const char *const __month_names[12];

long __floor_divide(long dividend, long divisor);
/* `month` counts from 0, and both it and `day` may be out of range. */
long __days_from_date(long year, long month, long day);
int __weekday_of(long days);
/* The seconds since 1970, if the fields told the time in UTC. */
time_t __seconds_from_fields(const struct tm *calendar);
/* What a conversion such as %D stands for, or null. */
const char *__composite_time_format(int conversion);
