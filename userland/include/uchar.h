#pragma once

#include <bits/mbstate.h>

typedef unsigned long size_t;
typedef __mbstate_t mbstate_t;
typedef unsigned short char16_t;
typedef unsigned int char32_t;

size_t mbrtoc16(char16_t *unit, const char *bytes, size_t size, mbstate_t *state);
size_t c16rtomb(char *bytes, char16_t unit, mbstate_t *state);
size_t mbrtoc32(char32_t *unit, const char *bytes, size_t size, mbstate_t *state);
size_t c32rtomb(char *bytes, char32_t unit, mbstate_t *state);
