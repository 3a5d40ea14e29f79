#pragma once

#include <bits/types.h>

typedef __clock_t clock_t;

/* In clock ticks, of which a second has sysconf(_SC_CLK_TCK). */
struct tms {
    clock_t tms_utime;
    clock_t tms_stime;
    clock_t tms_cutime;
    clock_t tms_cstime;
};

clock_t times(struct tms *used);
