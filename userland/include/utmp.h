#pragma once

#include <bits/login-record.h>
#include <sys/types.h>

#define UT_LINESIZE 32
#define UT_NAMESIZE 32
#define UT_HOSTSIZE 256
#define UTMP_FILE _PATH_UTMP
#define UTMP_FILENAME _PATH_UTMP
#define WTMP_FILE _PATH_WTMP
#define WTMP_FILENAME _PATH_WTMP

#define ut_name ut_user
#define ut_time ut_tv.tv_sec
#define ut_addr ut_addr_v6[0]

struct utmp {
    __LOGIN_RECORD_MEMBERS
};

int utmpname(const char *path);
void setutent(void);
void endutent(void);
struct utmp *getutent(void);
struct utmp *getutid(const struct utmp *key);
struct utmp *getutline(const struct utmp *key);
struct utmp *pututline(const struct utmp *record);
void updwtmp(const char *path, const struct utmp *record);
int login_tty(int fd);
