#pragma once

#include <bits/types.h>

typedef __time_t time_t;
typedef __suseconds_t suseconds_t;

struct timeval {
    time_t tv_sec;
    suseconds_t tv_usec;
};
