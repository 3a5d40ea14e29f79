#pragma once

#include <bits/mbstate.h>
#include <bits/size-and-null.h>
#include <features.h>

typedef __WCHAR_TYPE__ wchar_t;
typedef unsigned int wint_t;
typedef __mbstate_t mbstate_t;
typedef struct _IO_FILE FILE;
struct tm;

#define WEOF (0xffffffffu)
#define WCHAR_MIN __WCHAR_MIN__
#define WCHAR_MAX __WCHAR_MAX__

size_t wcslen(const wchar_t *text);
wchar_t *wcscpy(wchar_t *destination, const wchar_t *source);
wchar_t *wcsncpy(wchar_t *destination, const wchar_t *source, size_t count);
wchar_t *wcscat(wchar_t *destination, const wchar_t *source);
wchar_t *wcsncat(wchar_t *destination, const wchar_t *source, size_t limit);
int wcscmp(const wchar_t *left, const wchar_t *right);
int wcsncmp(const wchar_t *left, const wchar_t *right, size_t limit);
int wcscoll(const wchar_t *left, const wchar_t *right);
size_t wcsxfrm(wchar_t *destination, const wchar_t *source, size_t count);
wchar_t *wcschr(const wchar_t *text, wchar_t wide);
wchar_t *wcsrchr(const wchar_t *text, wchar_t wide);
size_t wcsspn(const wchar_t *text, const wchar_t *accepted);
size_t wcscspn(const wchar_t *text, const wchar_t *rejected);
wchar_t *wcspbrk(const wchar_t *text, const wchar_t *accepted);
wchar_t *wcsstr(const wchar_t *haystack, const wchar_t *needle);
wchar_t *wcstok(wchar_t *text, const wchar_t *delimiters, wchar_t **rest);
wchar_t *wmemchr(const wchar_t *memory, wchar_t wide, size_t count);
int wmemcmp(const wchar_t *left, const wchar_t *right, size_t count);
wchar_t *wmemcpy(wchar_t *destination, const wchar_t *source, size_t count);
wchar_t *wmemmove(wchar_t *destination, const wchar_t *source, size_t count);
wchar_t *wmemset(wchar_t *destination, wchar_t wide, size_t count);

wint_t btowc(int c);
int wctob(wint_t wide);
int mbsinit(const mbstate_t *state);
size_t mbrlen(const char *bytes, size_t size, mbstate_t *state);
size_t mbrtowc(wchar_t *wide, const char *bytes, size_t size, mbstate_t *state);
size_t wcrtomb(char *bytes, wchar_t wide, mbstate_t *state);
size_t mbsrtowcs(wchar_t *destination, const char **source, size_t count, mbstate_t *state);
size_t wcsrtombs(char *destination, const wchar_t **source, size_t size, mbstate_t *state);

double wcstod(const wchar_t *text, wchar_t **end);
float wcstof(const wchar_t *text, wchar_t **end);
long double wcstold(const wchar_t *text, wchar_t **end);
long wcstol(const wchar_t *text, wchar_t **end, int base);
unsigned long wcstoul(const wchar_t *text, wchar_t **end, int base);
long long wcstoll(const wchar_t *text, wchar_t **end, int base);
unsigned long long wcstoull(const wchar_t *text, wchar_t **end, int base);
size_t wcsftime(wchar_t *buffer, size_t size, const wchar_t *format, const struct tm *time);

int fwide(FILE *stream, int mode);
int wprintf(const wchar_t *format, ...);
int fwprintf(FILE *stream, const wchar_t *format, ...);
int swprintf(wchar_t *buffer, size_t count, const wchar_t *format, ...);
int vwprintf(const wchar_t *format, __builtin_va_list arguments);
int vfwprintf(FILE *stream, const wchar_t *format, __builtin_va_list arguments);
int vswprintf(wchar_t *buffer, size_t count, const wchar_t *format, __builtin_va_list arguments);
int wscanf(const wchar_t *format, ...);
int fwscanf(FILE *stream, const wchar_t *format, ...);
int swscanf(const wchar_t *text, const wchar_t *format, ...);
int vwscanf(const wchar_t *format, __builtin_va_list arguments);
int vfwscanf(FILE *stream, const wchar_t *format, __builtin_va_list arguments);
int vswscanf(const wchar_t *text, const wchar_t *format, __builtin_va_list arguments);
wint_t fgetwc(FILE *stream);
wint_t getwc(FILE *stream);
wint_t getwchar(void);
wint_t ungetwc(wint_t wide, FILE *stream);
wchar_t *fgetws(wchar_t *buffer, int count, FILE *stream);
wint_t fputwc(wchar_t wide, FILE *stream);
wint_t putwc(wchar_t wide, FILE *stream);
wint_t putwchar(wchar_t wide);
int fputws(const wchar_t *text, FILE *stream);

#ifdef __USE_XOPEN2K8
#include <bits/locale-type.h>

size_t wcsnlen(const wchar_t *text, size_t limit);
wchar_t *wcsdup(const wchar_t *text);
wchar_t *wcpcpy(wchar_t *destination, const wchar_t *source);
wchar_t *wcpncpy(wchar_t *destination, const wchar_t *source, size_t count);
int wcscasecmp(const wchar_t *left, const wchar_t *right);
int wcsncasecmp(const wchar_t *left, const wchar_t *right, size_t limit);
size_t mbsnrtowcs(wchar_t *destination, const char **source, size_t limit, size_t count, mbstate_t *state);
size_t wcsnrtombs(char *destination, const wchar_t **source, size_t limit, size_t size, mbstate_t *state);
int wcscoll_l(const wchar_t *left, const wchar_t *right, locale_t locale);
size_t wcsxfrm_l(wchar_t *destination, const wchar_t *source, size_t count, locale_t locale);
FILE *open_wmemstream(wchar_t **buffer, size_t *size);
#endif

#if defined __USE_XOPEN && !defined __USE_XOPEN2K
#include <wctype.h>
#endif

#ifdef __USE_XOPEN
int wcwidth(wchar_t wide);
int wcswidth(const wchar_t *text, size_t limit);
wchar_t *wcswcs(const wchar_t *haystack, const wchar_t *needle);
#endif

#ifdef __USE_GNU
wchar_t *wcschrnul(const wchar_t *text, wchar_t wide);
wchar_t *wmempcpy(wchar_t *destination, const wchar_t *source, size_t count);
#endif
