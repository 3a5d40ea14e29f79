#pragma once

#include <features.h>

typedef unsigned long size_t;

enum { WRDE_DOOFFS = 1, WRDE_APPEND = 2, WRDE_NOCMD = 4, WRDE_REUSE = 8, WRDE_SHOWERR = 16, WRDE_UNDEF = 32 };
enum { WRDE_NOSPACE = 1, WRDE_BADCHAR, WRDE_BADVAL, WRDE_CMDSUB, WRDE_SYNTAX };

typedef struct {
    size_t we_wordc; /* the number of words */
    char **we_wordv;
    size_t we_offs; /* with WRDE_DOOFFS, the null pointers before the words */
} wordexp_t;

int wordexp(const char *text, wordexp_t *result, int flags);
void wordfree(wordexp_t *result);
