/* The files of users, groups and passwords all have an entry on each line, with colons between its fields. */
#pragma once

#include <stdio.h>

/* Enough for any line of the files that the system ships with, and the list of members that is made from it. */
#define ENTRY_BUFFER_SIZE 1024

struct database {
    const char *path;
    /* Points `entry` into `line`, and may use what follows it up to `end`. Returns EINVAL, ERANGE or zero. */
    int (*parse)(void *entry, char *line, char *end);
    /* For those who go through every entry. */
    FILE *stream;
};

/* What is looked for: a name, which is the first field, or else an id, which is the third. */
struct entry_key {
    const char *name;
    unsigned int id;
};

/* Cuts off the next field, which is empty if the line has no more. */
char *__next_field(char **rest);

/* These return an errno or zero, and set `*result` to `entry`, or to null if there is none. */
int __read_entry(struct database *database, FILE *stream, void *entry, char *buffer, size_t size, void *result);
int __next_entry(struct database *database, void *entry, char *buffer, size_t size, void *result);
int __find_entry(struct database *database, struct entry_key key, void *entry, char *buffer, size_t size, void *result);

/* For the forms without _r, which tell of a failure through errno. */
void __note_lookup_error(int error);

void __close_database(struct database *database);
