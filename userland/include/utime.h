#pragma once

#include <bits/types.h>

typedef __time_t time_t;

struct utimbuf {
    time_t actime;
    time_t modtime;
};

int utime(const char *path, const struct utimbuf *times);
