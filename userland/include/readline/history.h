#pragma once

#include <time.h>

typedef struct _hist_entry {
    char *line;
    char *timestamp;
    void *data;
} HIST_ENTRY;

extern int history_base, history_length;

void using_history(void);
void add_history(const char *line);
void clear_history(void);
HIST_ENTRY *history_get(int number);
HIST_ENTRY **history_list(void);
