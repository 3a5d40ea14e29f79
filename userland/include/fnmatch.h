#pragma once

#include <features.h>

#define FNM_PATHNAME 1
#define FNM_NOESCAPE 2
#define FNM_PERIOD 4

#if !defined _POSIX_C_SOURCE || _POSIX_C_SOURCE < 2 || defined __USE_GNU
#define FNM_FILE_NAME FNM_PATHNAME
#define FNM_LEADING_DIR 8
#define FNM_CASEFOLD 16
#define FNM_EXTMATCH 32
#endif

#define FNM_NOMATCH 1

int fnmatch(const char *pattern, const char *name, int flags);
