#pragma once

#include <bits/random-flags.h>
#include <sys/types.h>

ssize_t getrandom(void *buffer, size_t count, unsigned int flags);
int getentropy(void *buffer, size_t count);
