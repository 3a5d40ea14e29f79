#pragma once

#include "common/tool.h"

/* Starts a command, after flushing the output. `failure` is as for `become`. */
pid_t start_command(char **command, const char *failure);
/* Returns the status as wait gives it. */
int await_child(pid_t child);

/* The number for "9", "KILL" or "SIGKILL"; -1 if there is none. */
int signal_number(const char *text);
/* A copy of `word`, on the heap, with `item` for each `placeholder`. */
char *substituted(const char *word, const char *placeholder, const char *item);
