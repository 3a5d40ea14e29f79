#pragma once

#include <stdbool.h>
#include <time.h>

/* Reads "@SECONDS", "2024-02-29 13:00 UTC", "yesterday", "3 days ago" and the like. `moment` starts as the present. */
bool parse_date(const char *text, struct timespec *moment);
/* strftime in local time, with %N for nanoseconds and %:z too. The result lasts until the next call. */
const char *format_date(const char *format, struct timespec moment);
