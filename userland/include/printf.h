#pragma once

#include <bits/file.h>
#include <stdarg.h>
#include <stddef.h>

struct printf_info {
    int prec, width;
    wchar_t spec;
    unsigned int is_long_double : 1, is_short : 1, is_long : 1, alt : 1, space : 1, left : 1, showsign : 1, group : 1;
    unsigned int extra : 1, is_char : 1, wide : 1, i18n : 1, is_binary128 : 1, : 3;
    unsigned short user;
    wchar_t pad;
};

enum { PA_INT, PA_CHAR, PA_WCHAR, PA_STRING, PA_WSTRING, PA_POINTER, PA_FLOAT, PA_DOUBLE, PA_LAST };

#define PA_FLAG_MASK 0xff00
#define PA_FLAG_LONG_LONG 0x100
#define PA_FLAG_LONG_DOUBLE PA_FLAG_LONG_LONG
#define PA_FLAG_LONG 0x200
#define PA_FLAG_SHORT 0x400
#define PA_FLAG_PTR 0x800

typedef int printf_function(FILE *stream, const struct printf_info *info, const void *const *arguments);
typedef int printf_arginfo_function(const struct printf_info *info, size_t count, int *types);
typedef int printf_arginfo_size_function(const struct printf_info *info, size_t count, int *types, int *sizes);

int register_printf_specifier(int letter, printf_function *print, printf_arginfo_size_function *describe);
int register_printf_function(int letter, printf_function *print, printf_arginfo_function *describe);
