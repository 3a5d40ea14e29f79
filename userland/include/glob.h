#pragma once

#include <features.h>

typedef unsigned long size_t;

#define GLOB_ERR 0x1
#define GLOB_MARK 0x2
#define GLOB_NOSORT 0x4
#define GLOB_DOOFFS 0x8
#define GLOB_NOCHECK 0x10
#define GLOB_APPEND 0x20
#define GLOB_NOESCAPE 0x40
#define GLOB_PERIOD 0x80

#if !defined __USE_POSIX2 || defined __USE_MISC
#define GLOB_MAGCHAR 0x100
#define GLOB_BRACE 0x400
#define GLOB_NOMAGIC 0x800
#define GLOB_TILDE 0x1000
#define GLOB_ONLYDIR 0x2000
#define GLOB_TILDE_CHECK 0x4000
#endif

#define GLOB_NOSPACE 1
#define GLOB_ABORTED 2
#define GLOB_NOMATCH 3
#define GLOB_NOSYS 4

typedef struct {
    size_t gl_pathc; /* the number of paths */
    char **gl_pathv;
    size_t gl_offs; /* with GLOB_DOOFFS, the null pointers before the paths */
    int gl_flags;
    void *__reserved[5];
} glob_t;

int glob(const char *pattern, int flags, int (*on_error)(const char *path, int error), glob_t *result);
void globfree(glob_t *result);

#ifdef __USE_GNU
int glob_pattern_p(const char *pattern, int quote);
#endif
