#pragma once

#include <bits/size-and-null.h>
#include <features.h>

#define _STRING_H 1

void *memcpy(void *destination, const void *source, size_t size);
void *memmove(void *destination, const void *source, size_t size);
void *memset(void *destination, int byte, size_t size);
int memcmp(const void *left, const void *right, size_t size);
void *memchr(const void *memory, int byte, size_t size);

size_t strlen(const char *text);
char *strcpy(char *destination, const char *source);
char *strncpy(char *destination, const char *source, size_t size);
char *strcat(char *destination, const char *source);
char *strncat(char *destination, const char *source, size_t limit);
int strcmp(const char *left, const char *right);
int strncmp(const char *left, const char *right, size_t limit);
int strcoll(const char *left, const char *right);
size_t strxfrm(char *destination, const char *source, size_t size);
char *strchr(const char *text, int c);
char *strrchr(const char *text, int c);
size_t strspn(const char *text, const char *accepted);
size_t strcspn(const char *text, const char *rejected);
char *strpbrk(const char *text, const char *accepted);
char *strstr(const char *haystack, const char *needle);
char *strtok(char *text, const char *delimiters);
char *strerror(int error);

#ifdef __USE_POSIX
char *strtok_r(char *text, const char *delimiters, char **rest);
#endif

#if defined __USE_MISC || defined __USE_XOPEN || __STDC_VERSION__ - 0 > 201710L
void *memccpy(void *destination, const void *source, int last_byte, size_t size);
#endif

#if defined __USE_XOPEN_EXTENDED || defined __USE_XOPEN2K8 || __STDC_VERSION__ - 0 > 201710L
char *strdup(const char *text);
#endif

#if defined __USE_XOPEN2K8 || __STDC_VERSION__ - 0 > 201710L
char *strndup(const char *text, size_t limit);
#endif

#if defined __USE_GNU
char *strerror_r(int error, char *buffer, size_t size);
#elif defined __USE_XOPEN2K
int __xpg_strerror_r(int error, char *buffer, size_t size);
#define strerror_r __xpg_strerror_r
#endif

#ifdef __USE_XOPEN2K8
#include <bits/locale-type.h>

size_t strnlen(const char *text, size_t limit);
char *stpcpy(char *destination, const char *source);
char *stpncpy(char *destination, const char *source, size_t size);
char *strsignal(int signal_number);
int strcoll_l(const char *left, const char *right, locale_t locale);
size_t strxfrm_l(char *destination, const char *source, size_t size, locale_t locale);
char *strerror_l(int error, locale_t locale);
#endif

#ifdef __USE_MISC
#include <strings.h>

void explicit_bzero(void *memory, size_t size);
char *strsep(char **rest, const char *delimiters);
#endif

#ifdef __USE_GNU
void *mempcpy(void *destination, const void *source, size_t size);
void *memrchr(const void *memory, int byte, size_t size);
void *rawmemchr(const void *memory, int byte);
void *memmem(const void *haystack, size_t haystack_size, const void *needle, size_t needle_size);
void *memfrob(void *memory, size_t size);
char *strchrnul(const char *text, int c);
char *strcasestr(const char *haystack, const char *needle);
int strverscmp(const char *left, const char *right);
char *strfry(char *text);
const char *strerrorname_np(int error);
const char *strerrordesc_np(int error);
const char *sigabbrev_np(int signal_number);
const char *sigdescr_np(int signal_number);
#ifndef basename
char *basename(const char *path);
#endif

#define strndupa(text, limit)                                                                                          \
    ({                                                                                                                 \
        const char *__source = (text);                                                                                 \
        size_t __length = strnlen(__source, (limit));                                                                  \
        char *__copy = __builtin_alloca(__length + 1);                                                                 \
        __copy[__length] = 0;                                                                                          \
        (char *)memcpy(__copy, __source, __length);                                                                    \
    })
#define strdupa(text) strndupa(text, (size_t)-1)
#endif
