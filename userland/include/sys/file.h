#pragma once

#include <bits/flock-operations.h>
#include <fcntl.h>

#define L_SET SEEK_SET
#define L_INCR SEEK_CUR
#define L_XTND SEEK_END

int flock(int fd, int operation);
