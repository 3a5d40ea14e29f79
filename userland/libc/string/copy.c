#include "internal/traits.h"
#include <stdlib.h>
#include <string.h>

size_t __host_strlen(const char *text);
size_t __host_strnlen(const char *text, size_t limit);
char *__host_stpcpy(char *destination, const char *source);

TRAIT(worksOnBytes) size_t strlen(const char *text) {
    return __host_strlen(text);
}

TRAIT(worksOnBytes) size_t strnlen(const char *text, size_t limit) {
    return __host_strnlen(text, limit);
}

TRAIT(worksOnBytes) char *stpcpy(char *destination, const char *source) {
    return __host_stpcpy(destination, source);
}

TRAIT(worksOnBytes) char *strcpy(char *destination, const char *source) {
    __host_stpcpy(destination, source);
    return destination;
}

TRAIT(worksOnBytes) char *stpncpy(char *destination, const char *source, size_t size) {
    size_t length = strnlen(source, size);
    return memset(mempcpy(destination, source, length), 0, size - length);
}

TRAIT(worksOnBytes) char *strncpy(char *destination, const char *source, size_t size) {
    stpncpy(destination, source, size);
    return destination;
}

TRAIT(worksOnBytes) char *strcat(char *destination, const char *source) {
    __host_stpcpy(destination + __host_strlen(destination), source);
    return destination;
}

TRAIT(worksOnBytes) char *strncat(char *destination, const char *source, size_t limit) {
    *(char *)mempcpy(destination + strlen(destination), source, strnlen(source, limit)) = '\0';
    return destination;
}

TRAIT(givesBlock) char *strndup(const char *text, size_t limit) {
    size_t length = strnlen(text, limit);
    char *copy = malloc(length + 1);
    if (copy)
        *(char *)mempcpy(copy, text, length) = '\0';
    return copy;
}

TRAIT(givesBlock) char *strdup(const char *text) {
    size_t size = strlen(text) + 1;
    char *copy = malloc(size);
    return copy ? memcpy(copy, text, size) : NULL;
}

size_t strxfrm(char *destination, const char *source, size_t size) {
    size_t length = strlen(source);
    memcpy(destination, source, length < size ? length + 1 : size);
    return length;
}

char *strfry(char *text) {
    for (size_t left = strlen(text); left > 1; left--) {
        size_t chosen = arc4random_uniform(left);
        char moved = text[chosen];
        text[chosen] = text[left - 1];
        text[left - 1] = moved;
    }
    return text;
}
