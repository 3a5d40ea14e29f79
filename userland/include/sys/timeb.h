#pragma once

#include <bits/types.h>

typedef __time_t time_t;

struct timeb {
    time_t time;
    unsigned short millitm;
    short timezone;
    short dstflag;
};

int ftime(struct timeb *now);
