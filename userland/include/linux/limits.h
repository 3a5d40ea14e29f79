#pragma once

#include <bits/kernel-limits.h>

#define NR_OPEN 1024
#define ARG_MAX 131072
#define LINK_MAX 127
