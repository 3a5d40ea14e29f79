#pragma once

typedef unsigned long size_t;

struct iovec {
    void *iov_base;
    size_t iov_len;
};
