#include "internal/syscall.h"
#include "internal/traits.h"
#include <string.h>

char *__host_strchr(const char *text, int c);
char *__host_strrchr(const char *text, int c);
size_t __host_strspn(const char *text, const char *accepted);
size_t __host_strcspn(const char *text, const char *rejected);
char *__host_strstr(const char *haystack, const char *needle);
char *__host_strcasestr(const char *haystack, const char *needle);

TRAIT(worksOnBytes) char *strchr(const char *text, int c) {
    return __host_strchr(text, c);
}

char *strchrnul(const char *text, int c) {
    return __host_strchr(text, c) ?: __host_strchr(text, '\0');
}

char *strrchr(const char *text, int c) {
    return __host_strrchr(text, c);
}

size_t strspn(const char *text, const char *accepted) {
    return __host_strspn(text, accepted);
}

size_t strcspn(const char *text, const char *rejected) {
    return __host_strcspn(text, rejected);
}

char *strpbrk(const char *text, const char *accepted) {
    text += strcspn(text, accepted);
    return *text ? (char *)text : NULL;
}

TRAIT(worksOnBytes) char *strstr(const char *haystack, const char *needle) {
    return __host_strstr(haystack, needle);
}

char *strcasestr(const char *haystack, const char *needle) {
    return __host_strcasestr(haystack, needle);
}

char *strtok_r(char *text, const char *delimiters, char **rest) {
    char *token = text ?: *rest;
    token += strspn(token, delimiters);
    char *end = token + strcspn(token, delimiters);
    *rest = *end ? end + 1 : end;
    if (*end)
        *end = '\0';
    return end == token ? NULL : token;
}

char *strtok(char *text, const char *delimiters) {
    static char *rest;
    return strtok_r(text, delimiters, &rest);
}

char *strsep(char **rest, const char *delimiters) {
    char *token = *rest;
    if (token)
        *rest = strpbrk(token, delimiters);
    if (*rest)
        *(*rest)++ = '\0';
    return token;
}

char *basename(const char *path) {
    char *slash = strrchr(path, '/');
    return slash ? slash + 1 : (char *)path;
}

ALIAS(index, strchr);
ALIAS(rindex, strrchr);
