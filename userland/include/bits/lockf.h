#pragma once

#include <bits/types.h>

#define F_ULOCK 0
#define F_LOCK 1
#define F_TLOCK 2
#define F_TEST 3

int lockf(int fd, int command, __off_t length);
