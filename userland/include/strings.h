#pragma once

#include <features.h>

typedef unsigned long size_t;

int strcasecmp(const char *left, const char *right);
int strncasecmp(const char *left, const char *right, size_t limit);

#if defined __USE_MISC || !defined __USE_XOPEN2K8
int bcmp(const void *left, const void *right, size_t size);
void bcopy(const void *source, void *destination, size_t size);
void bzero(void *memory, size_t size);
char *index(const char *text, int c);
char *rindex(const char *text, int c);
#endif

#if defined __USE_MISC || !defined __USE_XOPEN2K8 || defined __USE_XOPEN2K8XSI
int ffs(int bits);
#endif

#ifdef __USE_MISC
int ffsl(long bits);
int ffsll(long long bits);
#endif

#ifdef __USE_XOPEN2K8
#include <bits/locale-type.h>

int strcasecmp_l(const char *left, const char *right, locale_t locale);
int strncasecmp_l(const char *left, const char *right, size_t limit, locale_t locale);
#endif
