#pragma once

#define _GETOPT_H 1

#include <bits/getopt-core.h>
#include <features.h>

#define no_argument 0
#define required_argument 1
#define optional_argument 2

struct option {
    const char *name;
    int has_arg;
    int *flag; /* if not null, `val` is stored here and 0 is returned */
    int val;
};

int getopt_long(int argc, char *const argv[], const char *options, const struct option *long_options, int *index);
int getopt_long_only(int argc, char *const argv[], const char *options, const struct option *long_options, int *index);
