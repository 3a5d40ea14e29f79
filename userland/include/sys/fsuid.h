#pragma once

#include <sys/types.h>

/* Not modelled: they fail with ENOSYS. */
int setfsuid(uid_t uid);
int setfsgid(gid_t gid);
