#pragma once

#include "common/files.h"

struct entry {
    char *name, *path;
    struct stat status; /* all zero if it is not needed, or could not be had */
};

struct listing {
    struct entry *entries;
    size_t count;
};

/* 'l' for long, 'C' for columns, 'x' for rows, 'm' for commas or '1'. */
extern int layout;
extern bool is_on_terminal, colours;

struct timespec time_of(const struct entry *entry);
/* The disk space of `blocks` of 512 bytes. */
const char *space_of(long blocks);
/* Prints the first `count` entries, in columns that would fit all. */
void print_listing(const struct listing *listing, size_t count);
