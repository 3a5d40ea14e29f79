#pragma once

#include <sys/types.h>

#define REG_EXTENDED 1
#define REG_ICASE 2
#define REG_NEWLINE 4
#define REG_NOSUB 8

#define REG_NOTBOL 1
#define REG_NOTEOL 2
#define REG_STARTEND 4

#define RE_DUP_MAX (0x7fff)

typedef enum {
    REG_ENOSYS = -1,
    REG_NOERROR,
    REG_NOMATCH,
    REG_BADPAT,
    REG_ECOLLATE,
    REG_ECTYPE,
    REG_EESCAPE,
    REG_ESUBREG,
    REG_EBRACK,
    REG_EPAREN,
    REG_EBRACE,
    REG_BADBR,
    REG_ERANGE,
    REG_ESPACE,
    REG_BADRPT,
    REG_EEND,
    REG_ESIZE,
    REG_ERPAREN
} reg_errcode_t;

typedef int regoff_t;

typedef struct re_pattern_buffer {
    struct __regex_program *__program;
    long __reserved[5];
    size_t re_nsub; /* the number of parenthesized groups */
    int __flags;
} regex_t;

typedef struct {
    regoff_t rm_so; /* where the match starts, or -1 */
    regoff_t rm_eo; /* one past its end */
} regmatch_t;

int regcomp(regex_t *regex, const char *pattern, int flags);
int regexec(const regex_t *regex, const char *text, size_t count, regmatch_t matches[], int flags);
size_t regerror(int code, const regex_t *regex, char *buffer, size_t size);
void regfree(regex_t *regex);
