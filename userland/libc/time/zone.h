#pragma once

#include <time.h>

/* How the clocks of the local zone are set at some moment. */
struct local_time {
    int offset; /* seconds east of UTC */
    int is_summer;
    const char *name; /* lasts as long as the process */
};

/* Reads TZ only if nothing has yet. */
struct local_time __local_time_at(time_t moment);
