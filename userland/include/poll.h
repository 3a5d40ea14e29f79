#pragma once

#include <bits/poll-events.h>
#include <features.h>

#if defined __USE_XOPEN || defined __USE_XOPEN2K8
#include <bits/poll-bands.h>
#endif

typedef unsigned long nfds_t;

struct pollfd {
    int fd;
    short events;
    short revents;
};

int poll(struct pollfd *fds, nfds_t count, int milliseconds);

#ifdef __USE_GNU
#include <bits/linux-poll-events.h>
#include <bits/timespec.h>

int ppoll(struct pollfd *fds, nfds_t count, const struct timespec *timeout, const __sigset_t *mask);
#endif
