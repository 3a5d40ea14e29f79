#pragma once

#include "common/files.h"

/* The numbers in /proc/PID/stat, by their place in it. */
enum field {
    PID = 1,
    PARENT = 4,
    GROUP,
    SESSION,
    TERMINAL,
    FOREGROUND_GROUP,
    FLAGS,
    USER_TICKS = 14,
    SYSTEM_TICKS,
    PRIORITY = 18,
    NICE,
    THREADS,
    START_TICK = 22,
    VIRTUAL_BYTES,
    RESIDENT_PAGES,
    FIELDS
};

struct process {
    long fields[FIELDS];
    long thread;
    char name[64], state;
    uid_t real_user, user;
    gid_t real_group, group;
    const char *indent; /* what stands before the command in a tree */
};

/* Every process, or else every thread, in the order of their ids. */
struct process *read_processes(bool by_thread, size_t *count);
/* Such as "pts/0", or "?". */
const char *terminal_of(const struct process *process);

/* Adds the columns of a list such as "pid,comm=NAME". */
void add_columns(const char *list);
/* A null process stands for the headings. */
void print_row(const struct process *process);
