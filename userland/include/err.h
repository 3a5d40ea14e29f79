#pragma once

#include <features.h>

void warn(const char *format, ...);
void warnx(const char *format, ...);
void vwarn(const char *format, __builtin_va_list arguments);
void vwarnx(const char *format, __builtin_va_list arguments);
void err(int status, const char *format, ...) __NORETURN;
void errx(int status, const char *format, ...) __NORETURN;
void verr(int status, const char *format, __builtin_va_list arguments) __NORETURN;
void verrx(int status, const char *format, __builtin_va_list arguments) __NORETURN;
