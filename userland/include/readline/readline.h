#pragma once

#include <ctype.h>
#include <stdio.h>
#include <string.h>

char *readline(const char *prompt);
