/* Copying and removing whole trees. Both obey the options in `flags` as cp and rm have them, and report errors. */
#pragma once

#include "common/files.h"

/* -r, -p (keep modes, owners and times), -d (copy links as links), -f, -l, -s, -v. */
void copy_tree(const char *source, const char *target);
/* Whether `source` may replace what is at `target`, given -i, -n and -u. */
bool may_replace(const char *source, const struct stat *status, const char *target);
/* -r, -d, -f, -i, -v. Returns whether the file is gone. */
bool remove_tree(const char *path);
