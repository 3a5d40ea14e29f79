#pragma once

#include <bits/size-and-null.h>
#include <bits/timespec.h>
#include <bits/types.h>

typedef __clock_t clock_t;

#define CLOCKS_PER_SEC ((__clock_t)1000000)

struct tm {
    int tm_sec;   /* 0 to 60 */
    int tm_min;   /* 0 to 59 */
    int tm_hour;  /* 0 to 23 */
    int tm_mday;  /* 1 to 31 */
    int tm_mon;   /* 0 is January */
    int tm_year;  /* 0 is 1900 */
    int tm_wday;  /* 0 is Sunday */
    int tm_yday;  /* 0 is January 1 */
    int tm_isdst; /* positive in summer time, negative if unknown */
#ifdef __USE_MISC
    long tm_gmtoff;      /* seconds east of UTC */
    const char *tm_zone; /* such as "MSK" */
#else
    long __tm_gmtoff;
    const char *__tm_zone;
#endif
};

clock_t clock(void);
time_t time(time_t *result);
double difftime(time_t later, time_t earlier);
time_t mktime(struct tm *local);
struct tm *gmtime(const time_t *moment);
struct tm *localtime(const time_t *moment);
char *asctime(const struct tm *calendar);
char *ctime(const time_t *moment);
size_t strftime(char *buffer, size_t size, const char *format, const struct tm *calendar);

#ifdef __USE_ISOC11
#define TIME_UTC 1
int timespec_get(struct timespec *result, int base);
#endif

#ifdef __USE_POSIX
extern char *tzname[2];
void tzset(void);
struct tm *gmtime_r(const time_t *moment, struct tm *result);
struct tm *localtime_r(const time_t *moment, struct tm *result);
char *asctime_r(const struct tm *calendar, char *buffer);
char *ctime_r(const time_t *moment, char *buffer);
#endif

#if (!defined __STRICT_ANSI__ || defined __USE_POSIX) && !defined __USE_XOPEN2K
#define CLK_TCK ((__clock_t)100)
#endif

#if defined __USE_MISC || defined __USE_XOPEN
extern int daylight;
extern long timezone;
#endif

#ifdef __USE_MISC
time_t timegm(struct tm *universal);
time_t timelocal(struct tm *local);
int dysize(int year);
#endif

#ifdef __USE_XOPEN
char *strptime(const char *text, const char *format, struct tm *result);
#endif

#ifdef __USE_POSIX199309
#include <bits/clocks.h>

#define TIMER_ABSTIME 1

typedef __clockid_t clockid_t;
typedef __timer_t timer_t;

struct itimerspec {
    struct timespec it_interval;
    struct timespec it_value;
};

struct sigevent;

int nanosleep(const struct timespec *duration, struct timespec *remaining);
int clock_getres(clockid_t clock, struct timespec *resolution);
int clock_gettime(clockid_t clock, struct timespec *result);
int clock_settime(clockid_t clock, const struct timespec *value);
int timer_create(clockid_t clock, struct sigevent *event, timer_t *timer);
int timer_delete(timer_t timer);
int timer_settime(timer_t timer, int flags, const struct itimerspec *value, struct itimerspec *previous);
int timer_gettime(timer_t timer, struct itimerspec *value);
int timer_getoverrun(timer_t timer);
#endif

#ifdef __USE_XOPEN2K
typedef __pid_t pid_t;

int clock_nanosleep(clockid_t clock, int flags, const struct timespec *request, struct timespec *remaining);
int clock_getcpuclockid(pid_t pid, clockid_t *clock);
#endif

#ifdef __USE_GNU
#include <bits/timeval.h>

int timespec_getres(struct timespec *resolution, int base);
#endif
