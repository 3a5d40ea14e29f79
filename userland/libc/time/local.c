#include "time/calendar.h"
#include "time/zone.h"

/* Shared by gmtime and localtime, as in glibc: each call overwrites what the other returned. */
static struct tm shared;

struct tm *gmtime(const time_t *moment) {
    return gmtime_r(moment, &shared);
}

struct tm *localtime_r(const time_t *moment, struct tm *result) {
    struct local_time local = __local_time_at(*moment);
    time_t on_the_clock = *moment + local.offset;
    if (!gmtime_r(&on_the_clock, result))
        return NULL;
    result->tm_isdst = local.is_summer;
    result->tm_gmtoff = local.offset;
    result->tm_zone = local.name;
    return result;
}

struct tm *localtime(const time_t *moment) {
    tzset();
    return localtime_r(moment, &shared);
}

char *ctime(const time_t *moment) {
    return asctime(localtime(moment));
}

char *ctime_r(const time_t *moment, char *buffer) {
    struct tm local;
    return asctime_r(localtime_r(moment, &local), buffer);
}

/* Near a change of the clocks, a reading may occur twice or never. The earlier setting then counts, unless the caller
 * says which is meant. */
static int offset_for(time_t reading, int is_summer) {
    struct local_time before = __local_time_at(reading - SECONDS_PER_DAY);
    struct local_time found = __local_time_at(reading - before.offset);
    if (found.offset != before.offset && __local_time_at(reading - found.offset).offset != found.offset)
        found = before;
    if (is_summer < 0 || !is_summer == !found.is_summer)
        return found.offset;
    for (long distance = SECONDS_PER_DAY; distance < 366 * SECONDS_PER_DAY; distance += 60 * SECONDS_PER_DAY) {
        for (int direction = -1; direction <= 1; direction += 2) {
            struct local_time near = __local_time_at(reading + direction * distance);
            if (!is_summer == !near.is_summer)
                return near.offset;
        }
    }
    return found.offset + (is_summer ? SECONDS_PER_HOUR : -SECONDS_PER_HOUR);
}

time_t mktime(struct tm *local) {
    tzset();
    time_t reading = __seconds_from_fields(local);
    time_t moment = reading - offset_for(reading, local->tm_isdst);
    return localtime_r(&moment, local) ? moment : -1;
}

time_t timelocal(struct tm *local) {
    return mktime(local);
}
