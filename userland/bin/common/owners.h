/* What chown and chgrp share. */
#pragma once

#include "common/files.h"

/* These give -1, which changes nothing, for an empty name. They die naming `operand` if there is no such name. */
uid_t find_user(const char *name, const char *operand);
gid_t find_group(const char *name, const char *operand);
/* Reads the options, and returns the first operand. */
char *read_owner_options(int argc, char **argv, const char *usage);
int change_owners(int argc, char **argv, uid_t user, gid_t group);
