#pragma once

#include <bits/timerfd-flags.h>
#include <bits/timerfd-set-flags.h>
#include <time.h>

struct itimerspec;

int timerfd_create(int clock, int flags);
int timerfd_settime(int fd, int flags, const struct itimerspec *value, struct itimerspec *old);
int timerfd_gettime(int fd, struct itimerspec *value);
