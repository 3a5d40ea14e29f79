#pragma once

#include <bits/kernel-syscall-numbers.h>
