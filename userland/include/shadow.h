#pragma once

#include <bits/types.h>

#define SHADOW "/etc/shadow"

typedef unsigned long size_t;
typedef struct _IO_FILE FILE;

/* Dates count days since 1970. */
struct spwd {
    char *sp_namp;
    char *sp_pwdp;
    long sp_lstchg;
    long sp_min;
    long sp_max;
    long sp_warn;
    long sp_inact;
    long sp_expire;
    unsigned long sp_flag;
};

struct spwd *getspnam(const char *name);
struct spwd *getspent(void);
struct spwd *fgetspent(FILE *stream);
void setspent(void);
void endspent(void);

#ifdef __USE_MISC
int getspnam_r(const char *name, struct spwd *entry, char *buffer, size_t size, struct spwd **result);
int getspent_r(struct spwd *entry, char *buffer, size_t size, struct spwd **result);
#endif
