#include "internal/syscall.h"
#include "internal/traits.h"
#include <stdint.h>
#include <string.h>
#include <unistd.h>

#define FROB_KEY 42

void *__host_memmove(void *destination, const void *source, size_t size);
void *__host_memset(void *destination, int byte, size_t size);
void *__host_memchr(const void *memory, int byte, size_t size);
int __host_memcmp(const void *left, const void *right, size_t size);
void *__host_memmem(const void *haystack, size_t haystack_size, const void *needle, size_t needle_size);

TRAIT(worksOnBytes) void *memmove(void *destination, const void *source, size_t size) {
    return __host_memmove(destination, source, size);
}

/* Overlapping copies work, as they happen to in glibc. */
TRAIT(worksOnBytes) void *memcpy(void *destination, const void *source, size_t size) {
    return __host_memmove(destination, source, size);
}

void *mempcpy(void *destination, const void *source, size_t size) {
    return (char *)memcpy(destination, source, size) + size;
}

void *memccpy(void *destination, const void *source, int last_byte, size_t size) {
    const char *last = memchr(source, last_byte, size);
    void *end = mempcpy(destination, source, last ? last + 1 - (const char *)source : size);
    return last ? end : NULL;
}

TRAIT(worksOnBytes) void *memset(void *destination, int byte, size_t size) {
    return __host_memset(destination, byte, size);
}

TRAIT(worksOnBytes) int memcmp(const void *left, const void *right, size_t size) {
    return __host_memcmp(left, right, size);
}

TRAIT(worksOnBytes) void *memchr(const void *memory, int byte, size_t size) {
    return __host_memchr(memory, byte, size);
}

void *rawmemchr(const void *memory, int byte) {
    return __host_memchr(memory, byte, SIZE_MAX);
}

void *memrchr(const void *memory, int byte, size_t size) {
    for (const char *next = (const char *)memory + size; next != memory;)
        if (*--next == (char)byte)
            return (void *)next;
    return NULL;
}

void *memmem(const void *haystack, size_t haystack_size, const void *needle, size_t needle_size) {
    return __host_memmem(haystack, haystack_size, needle, needle_size);
}

void *memfrob(void *memory, size_t size) {
    for (size_t index = 0; index < size; index++)
        ((char *)memory)[index] ^= FROB_KEY;
    return memory;
}

void bcopy(const void *source, void *destination, size_t size) {
    __host_memmove(destination, source, size);
}

void bzero(void *memory, size_t size) {
    __host_memset(memory, 0, size);
}

void swab(const void *source, void *destination, ssize_t size) {
    for (ssize_t index = 0; index + 1 < size; index += 2) {
        char first = ((const char *)source)[index];
        ((char *)destination)[index] = ((const char *)source)[index + 1];
        ((char *)destination)[index + 1] = first;
    }
}

ALIAS(bcmp, memcmp);
ALIAS(explicit_bzero, bzero);
