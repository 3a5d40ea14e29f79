/* Functions that are given a locale, but for which all locales here are alike. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

int tolower_l(int c, locale_t locale) {
    return tolower(c);
}

int toupper_l(int c, locale_t locale) {
    return toupper(c);
}

int strcoll_l(const char *left, const char *right, locale_t locale) {
    return strcoll(left, right);
}

size_t strxfrm_l(char *destination, const char *source, size_t size, locale_t locale) {
    return strxfrm(destination, source, size);
}

int wcscoll_l(const wchar_t *left, const wchar_t *right, locale_t locale) {
    return wcscoll(left, right);
}

size_t wcsxfrm_l(wchar_t *destination, const wchar_t *source, size_t count, locale_t locale) {
    return wcsxfrm(destination, source, count);
}

int strcasecmp_l(const char *left, const char *right, locale_t locale) {
    return strcasecmp(left, right);
}

int strncasecmp_l(const char *left, const char *right, size_t limit, locale_t locale) {
    return strncasecmp(left, right, limit);
}

char *strerror_l(int error, locale_t locale) {
    return strerror(error);
}

double strtod_l(const char *text, char **end, locale_t locale) {
    return strtod(text, end);
}

float strtof_l(const char *text, char **end, locale_t locale) {
    return strtof(text, end);
}

long strtol_l(const char *text, char **end, int base, locale_t locale) {
    return strtol(text, end, base);
}

unsigned long strtoul_l(const char *text, char **end, int base, locale_t locale) {
    return strtoul(text, end, base);
}
