#pragma once

#include <asm/unistd.h>
#include <bits/syscall-numbers.h>
