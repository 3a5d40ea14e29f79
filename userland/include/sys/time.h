#pragma once

#include <bits/interval-timers.h>
#include <bits/timeval.h>
#include <sys/select.h>

struct itimerval {
    struct timeval it_interval;
    struct timeval it_value;
};

int gettimeofday(struct timeval *now, void *zone);
int getitimer(int which, struct itimerval *setting);
int setitimer(int which, const struct itimerval *setting, struct itimerval *old_setting);
int utimes(const char *path, const struct timeval times[2]);

#ifdef __USE_MISC
struct timezone {
    int tz_minuteswest;
    int tz_dsttime;
};

int settimeofday(const struct timeval *now, const struct timezone *zone);
int lutimes(const char *path, const struct timeval times[2]);
int futimes(int fd, const struct timeval times[2]);

#define timerisset(time) ((time)->tv_sec || (time)->tv_usec)
#define timerclear(time) ((time)->tv_sec = (time)->tv_usec = 0)
#define timercmp(a, b, is) ((a)->tv_sec == (b)->tv_sec ? (a)->tv_usec is(b)->tv_usec : (a)->tv_sec is(b)->tv_sec)
#define timeradd(a, b, sum) __timer_combine(a, +, b, sum)
#define timersub(a, b, difference) __timer_combine(a, -, b, difference)
#define __timer_combine(a, sign, b, result)                                                                            \
    do {                                                                                                               \
        __suseconds_t __micro = (a)->tv_usec sign(b)->tv_usec;                                                         \
        int __carry = (__micro >= 1000000) - (__micro < 0);                                                            \
        (result)->tv_sec = (a)->tv_sec sign(b)->tv_sec + __carry;                                                      \
        (result)->tv_usec = __micro - __carry * 1000000;                                                               \
    } while (0)
#endif

#ifdef __USE_GNU
int futimesat(int dirfd, const char *path, const struct timeval times[2]);

#define TIMEVAL_TO_TIMESPEC(from, to) ((to)->tv_sec = (from)->tv_sec, (to)->tv_nsec = (from)->tv_usec * 1000)
#define TIMESPEC_TO_TIMEVAL(from, to) ((to)->tv_sec = (from)->tv_sec, (to)->tv_usec = (from)->tv_nsec / 1000)
#endif
