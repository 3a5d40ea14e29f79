/* The local time zone, from TZ: the name of a zone, or a POSIX rule such as "CET-1CEST,M3.5.0,M10.5.0/3". */
#include "time/zone.h"
#include "internal/lock.h"
#include "time/calendar.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define ZONE_FOLDER "/usr/share/zoneinfo/"
#define NAME_SPACE 2048
#define MOST_OFFSET_HOURS 24
#define LATEST_HOUR_OF_CHANGE (7 * 24 - 1)
/* The form "Jn" never counts 29 February. */
#define DAYS_BEFORE_MARCH (31 + 28)
/* The moment at which a named zone's `tzname` and `timezone` are sampled: January 2025. */
#define RECENT_WINTER 1736899200L

/* A yearly change of the clocks. */
struct change {
    char form; /* 'M': a weekday of a month; 'J': a day from 1 that skips 29 February; 0: a day from 0 */
    int month, week, day;
    int seconds;
};

struct local_rule {
    int offset;
    int is_summer;
    char name[8];
};

int __host_zone_time(const char *zone, time_t moment, struct local_rule *result);

char *tzname[2] = {"GMT", "GMT"};
long timezone;
int daylight;

static struct __lock lock;
static char setting[256];
static int is_set, is_named;
static struct local_time standard, summer;
static struct change summer_start, summer_end;

/* A `struct tm` points at its zone's name, which must outlive changes of TZ. */
static const char *lasting_name(const char *name, size_t length) {
    static char names[NAME_SPACE];
    char *known = names;
    for (; *known; known += strlen(known) + 1)
        if (strlen(known) == length && memcmp(known, name, length) == 0)
            return known;
    if (length == 0 || known + length + 2 > names + sizeof names)
        return "";
    return memcpy(known, name, length);
}

static int read_name(const char **text, struct local_time *time) {
    int is_quoted = **text == '<';
    const char *start = *text + is_quoted, *end = start;
    while (isalpha(*end) || (is_quoted && (isdigit(*end) || *end == '+' || *end == '-')))
        end++;
    if (end - start < 3 || (is_quoted && *end != '>'))
        return 0;
    time->name = lasting_name(start, end - start);
    *text = end + is_quoted;
    return 1;
}

static int read_number(const char **text) {
    int value = 0;
    for (; isdigit(**text); ++*text)
        value = (value * 10 + **text - '0') % 100000;
    return value;
}

static int skip(const char **text, char expected) {
    return **text == expected && ++*text;
}

static int read_duration(const char **text, int max_hours, int fallback) {
    int sign = skip(text, '-') ? -1 : 1;
    skip(text, '+');
    if (!isdigit(**text))
        return fallback;
    int hours = read_number(text);
    int seconds = (hours > max_hours ? max_hours : hours) * SECONDS_PER_HOUR;
    for (int unit = 60; unit && skip(text, ':'); unit /= 60)
        seconds += unit * read_number(text);
    return sign * seconds;
}

static struct change read_change(const char **text, struct change change) {
    if (!skip(text, ',') || !**text)
        return change;
    change.form = isdigit(**text) ? 0 : *(*text)++;
    if (change.form == 'M') {
        change.month = read_number(text);
        skip(text, '.');
        change.week = read_number(text);
        skip(text, '.');
    }
    change.day = read_number(text);
    if (skip(text, '/'))
        change.seconds = read_duration(text, LATEST_HOUR_OF_CHANGE, change.seconds);
    return change;
}

static void read_rule(const char *text) {
    standard = summer = (struct local_time){.name = *text ? "" : "UTC"};
    if (!read_name(&text, &standard))
        return;
    int has_offset = isdigit(*text) || *text == '+' || *text == '-';
    standard.offset = -read_duration(&text, MOST_OFFSET_HOURS, 0);
    summer = standard;
    if (!has_offset || !read_name(&text, &summer))
        return;
    summer.is_summer = 1;
    summer.offset = -read_duration(&text, MOST_OFFSET_HOURS, -standard.offset - SECONDS_PER_HOUR);
    /* A rule without dates follows those of the United States. */
    summer_start = read_change(&text, (struct change){'M', 3, 2, 0, 2 * SECONDS_PER_HOUR});
    summer_end = read_change(&text, (struct change){'M', 11, 1, 0, 2 * SECONDS_PER_HOUR});
}

static int look_up(time_t moment, struct local_time *time) {
    struct local_rule rule;
    if (!__host_zone_time(setting, moment, &rule))
        return 0;
    *time = (struct local_time){rule.offset, rule.is_summer, lasting_name(rule.name, strlen(rule.name))};
    return 1;
}

static int read_named_zone(void) {
    struct local_time january, july;
    if (!*setting || !look_up(RECENT_WINTER, &january) || !look_up(RECENT_WINTER + 182 * SECONDS_PER_DAY, &july))
        return 0;
    standard = january.is_summer ? july : january;
    summer = january.is_summer ? january : july;
    return 1;
}

static void read_setting(void) {
    const char *value = getenv("TZ");
    if (!value)
        value = "";
    skip(&value, ':');
    if (strncmp(value, ZONE_FOLDER, strlen(ZONE_FOLDER)) == 0)
        value += strlen(ZONE_FOLDER);
    if (strcmp(value, "/etc/localtime") == 0)
        value = "";
    if (is_set && strcmp(value, setting) == 0)
        return;
    is_set = 1;
    strncpy(setting, value, sizeof setting - 1);
    is_named = read_named_zone();
    if (!is_named)
        read_rule(setting);
    tzname[0] = (char *)standard.name;
    tzname[1] = (char *)summer.name;
    timezone = -standard.offset;
    daylight = summer.is_summer;
}

void tzset(void) {
    __lock(&lock);
    read_setting();
    __unlock(&lock);
}

/* When a change falls in `year`, on the clock that it ends. */
static time_t clock_at_change(const struct change *change, long year) {
    long day = __days_from_date(year, 0, change->day + 1);
    if (change->form == 'J')
        day = change->day <= DAYS_BEFORE_MARCH ? day - 1 : __days_from_date(year, 2, change->day - DAYS_BEFORE_MARCH);
    if (change->form == 'M') {
        long first = __days_from_date(year, change->month - 1, 1);
        day = first + (change->day - __weekday_of(first) + 7) % 7 + 7 * (change->week - 1);
        if (day >= __days_from_date(year, change->month, 1))
            day -= 7;
    }
    return day * SECONDS_PER_DAY + change->seconds;
}

static int is_summer_by_rule(time_t moment) {
    struct tm date;
    if (!summer.is_summer || !gmtime_r(&moment, &date))
        return 0;
    time_t start = clock_at_change(&summer_start, date.tm_year + TM_YEAR_BASE) - standard.offset;
    time_t end = clock_at_change(&summer_end, date.tm_year + TM_YEAR_BASE) - summer.offset;
    return start > end ? moment < end || moment >= start : moment >= start && moment < end;
}

struct local_time __local_time_at(time_t moment) {
    struct local_time time;
    __lock(&lock);
    if (!is_set)
        read_setting();
    if (!is_named || !look_up(moment, &time))
        time = is_summer_by_rule(moment) ? summer : standard;
    __unlock(&lock);
    return time;
}
