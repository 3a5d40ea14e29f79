#pragma once

#include <sys/stat.h>
#include <sys/types.h>

#define FTW_F 0
#define FTW_D 1
#define FTW_DNR 2
#define FTW_NS 3

#if defined __USE_MISC || defined __USE_XOPEN_EXTENDED
#define FTW_SL 4
#endif

int ftw(const char *path, int (*visit)(const char *, const struct stat *, int), int open_limit);

#ifdef __USE_XOPEN_EXTENDED
#define FTW_DP 5
#define FTW_SLN 6

#define FTW_PHYS 1
#define FTW_MOUNT 2
#define FTW_CHDIR 4
#define FTW_DEPTH 8

struct FTW {
    int base;
    int level;
};

int nftw(const char *path, int (*visit)(const char *, const struct stat *, int, struct FTW *), int open_limit,
         int flags);
#endif

#ifdef __USE_GNU
#define FTW_ACTIONRETVAL 16

#define FTW_CONTINUE 0
#define FTW_STOP 1
#define FTW_SKIP_SUBTREE 2
#define FTW_SKIP_SIBLINGS 3
#endif
