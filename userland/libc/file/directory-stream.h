#pragma once

#include <dirent.h>

DIR *__opendirat(int dirfd, const char *path);
