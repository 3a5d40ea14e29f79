#pragma once
#define FORCED ONLY_MACROS
int forced = 5;
