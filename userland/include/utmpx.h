#pragma once

#include <bits/login-record.h>

struct utmpx {
    __LOGIN_RECORD_MEMBERS
};

void setutxent(void);
void endutxent(void);
struct utmpx *getutxent(void);
struct utmpx *getutxid(const struct utmpx *key);
struct utmpx *getutxline(const struct utmpx *key);
struct utmpx *pututxline(const struct utmpx *record);

#ifdef __USE_GNU
#define UTMPX_FILE _PATH_UTMP
#define WTMPX_FILE _PATH_WTMP

int utmpxname(const char *path);
void updwtmpx(const char *path, const struct utmpx *record);
#endif
