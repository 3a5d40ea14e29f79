#pragma once

#include <bits/size-and-null.h>

typedef long ptrdiff_t;
typedef __WCHAR_TYPE__ wchar_t;

#if __STDC_VERSION__ >= 201112L
typedef struct {
    long long __integer;
    long double __floating;
} max_align_t;
#endif

#define offsetof(type, member) __builtin_offsetof(type, member)
