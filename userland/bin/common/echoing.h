#pragma once

#include "common/tool.h"

/* Expands the escapes of `echo -e` and of printf's %b. Returns false at \c, which ends all output. */
bool add_unescaped(struct text *result, const char *text);
