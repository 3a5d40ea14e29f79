#pragma once

#include <bits/epoll-events.h>
#include <bits/epoll-flags.h>
#include <bits/epoll-operations.h>
#include <stdint.h>
#include <sys/types.h>

typedef __sigset_t sigset_t;

typedef union epoll_data {
    void *ptr;
    int fd;
    uint32_t u32;
    uint64_t u64;
} epoll_data_t;

struct __attribute__((packed)) epoll_event {
    uint32_t events;
    epoll_data_t data;
};

int epoll_create(int size);
int epoll_create1(int flags);
int epoll_ctl(int epoll_fd, int operation, int fd, struct epoll_event *event);
int epoll_wait(int epoll_fd, struct epoll_event *events, int most, int timeout);
int epoll_pwait(int epoll_fd, struct epoll_event *events, int most, int timeout, const sigset_t *mask);
