#include "internal/syscall.h"
#include "internal/traits.h"
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

wchar_t *wmemmove(wchar_t *destination, const wchar_t *source, size_t count) {
    return memmove(destination, source, count * sizeof *source);
}

wchar_t *wmempcpy(wchar_t *destination, const wchar_t *source, size_t count) {
    return wmemmove(destination, source, count) + count;
}

wchar_t *wmemset(wchar_t *destination, wchar_t wide, size_t count) {
    for (size_t index = 0; index < count; index++)
        destination[index] = wide;
    return destination;
}

wchar_t *wmemchr(const wchar_t *memory, wchar_t wide, size_t count) {
    for (; count > 0; count--, memory++)
        if (*memory == wide)
            return (wchar_t *)memory;
    return NULL;
}

int wmemcmp(const wchar_t *left, const wchar_t *right, size_t count) {
    for (size_t index = 0; index < count; index++)
        if (left[index] != right[index])
            return left[index] < right[index] ? -1 : 1;
    return 0;
}

size_t wcsnlen(const wchar_t *text, size_t limit) {
    const wchar_t *end = wmemchr(text, '\0', limit);
    return end ? end - text : limit;
}

size_t wcslen(const wchar_t *text) {
    return wcsnlen(text, SIZE_MAX);
}

wchar_t *wcpcpy(wchar_t *destination, const wchar_t *source) {
    return wmempcpy(destination, source, wcslen(source) + 1) - 1;
}

wchar_t *wcscpy(wchar_t *destination, const wchar_t *source) {
    return wmemmove(destination, source, wcslen(source) + 1);
}

wchar_t *wcpncpy(wchar_t *destination, const wchar_t *source, size_t count) {
    size_t length = wcsnlen(source, count);
    return wmemset(wmempcpy(destination, source, length), '\0', count - length);
}

wchar_t *wcsncpy(wchar_t *destination, const wchar_t *source, size_t count) {
    wcpncpy(destination, source, count);
    return destination;
}

wchar_t *wcsncat(wchar_t *destination, const wchar_t *source, size_t limit) {
    *wmempcpy(destination + wcslen(destination), source, wcsnlen(source, limit)) = '\0';
    return destination;
}

wchar_t *wcscat(wchar_t *destination, const wchar_t *source) {
    return wcsncat(destination, source, SIZE_MAX);
}

TRAIT(givesBlock) wchar_t *wcsdup(const wchar_t *text) {
    wchar_t *copy = malloc((wcslen(text) + 1) * sizeof *text);
    return copy ? wcscpy(copy, text) : NULL;
}

size_t wcsxfrm(wchar_t *destination, const wchar_t *source, size_t count) {
    size_t length = wcslen(source);
    wmemmove(destination, source, length < count ? length + 1 : count);
    return length;
}

int wcsncmp(const wchar_t *left, const wchar_t *right, size_t limit) {
    for (; limit > 0 && *left && *left == *right; limit--) {
        left++;
        right++;
    }
    return wmemcmp(left, right, limit > 0);
}

int wcscmp(const wchar_t *left, const wchar_t *right) {
    return wcsncmp(left, right, SIZE_MAX);
}

int wcsncasecmp(const wchar_t *left, const wchar_t *right, size_t limit) {
    for (; limit > 0; limit--, left++, right++) {
        int difference = towlower(*left) - towlower(*right);
        if (difference != 0 || !*left)
            return difference;
    }
    return 0;
}

int wcscasecmp(const wchar_t *left, const wchar_t *right) {
    return wcsncasecmp(left, right, SIZE_MAX);
}

wchar_t *wcschrnul(const wchar_t *text, wchar_t wide) {
    while (*text && *text != wide)
        text++;
    return (wchar_t *)text;
}

wchar_t *wcschr(const wchar_t *text, wchar_t wide) {
    wchar_t *found = wcschrnul(text, wide);
    return *found == wide ? found : NULL;
}

wchar_t *wcsrchr(const wchar_t *text, wchar_t wide) {
    for (size_t left = wcslen(text) + 1; left > 0;)
        if (text[--left] == wide)
            return (wchar_t *)text + left;
    return NULL;
}

static size_t span(const wchar_t *text, const wchar_t *set, bool inside) {
    size_t length = 0;
    while (text[length] && (wcschr(set, text[length]) != NULL) == inside)
        length++;
    return length;
}

size_t wcsspn(const wchar_t *text, const wchar_t *accepted) {
    return span(text, accepted, true);
}

size_t wcscspn(const wchar_t *text, const wchar_t *rejected) {
    return span(text, rejected, false);
}

wchar_t *wcspbrk(const wchar_t *text, const wchar_t *accepted) {
    text += wcscspn(text, accepted);
    return *text ? (wchar_t *)text : NULL;
}

wchar_t *wcsstr(const wchar_t *haystack, const wchar_t *needle) {
    for (size_t length = wcslen(needle); wcsncmp(haystack, needle, length) != 0; haystack++)
        if (!*haystack)
            return NULL;
    return (wchar_t *)haystack;
}

wchar_t *wcstok(wchar_t *text, const wchar_t *delimiters, wchar_t **rest) {
    wchar_t *token = text ?: *rest;
    if (!token)
        return NULL;
    token += wcsspn(token, delimiters);
    if ((*rest = wcspbrk(token, delimiters)))
        *(*rest)++ = '\0';
    return *token ? token : NULL;
}

ALIAS(wmemcpy, wmemmove);
ALIAS(wcscoll, wcscmp);
ALIAS(wcswcs, wcsstr);
