#pragma once

#include "common/tool.h"

/* The text of a small file such as one in /proc; empty if it cannot be read. It lasts until the next call. */
struct text read_small_file(const char *path);
double seconds_since_boot(void);
