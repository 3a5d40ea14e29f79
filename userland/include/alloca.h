#pragma once

typedef unsigned long size_t;

void *alloca(size_t size);
#define alloca(size) __builtin_alloca(size)
