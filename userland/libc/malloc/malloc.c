/* The only ways in and out of the heap. Every other allocating function goes through these. */
#include "internal/traits.h"
#include "malloc/heap.h"
#include <malloc.h>
#include <stdint.h>

TRAIT(allocates) void *malloc(size_t size) {
    return __heap_allocate(size);
}

TRAIT(allocatesArray) void *calloc(size_t count, size_t size) {
    return __heap_allocate_zeroed(size != 0 && count > SIZE_MAX / size ? SIZE_MAX : count * size);
}

TRAIT(reallocates) void *realloc(void *block, size_t size) {
    return __heap_resize(block, size);
}

TRAIT(allocatesAligned) void *memalign(size_t alignment, size_t size) {
    return __heap_allocate_aligned(alignment, size);
}

TRAIT(frees) void free(void *block) {
    __heap_release(block);
}

TRAIT(measuresBlock) size_t malloc_usable_size(void *block) {
    return __heap_usable_size(block);
}
