#include "internal/syscall.h"
#include "internal/traits.h"
#include "malloc/heap.h"
#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>

TRAIT(givesBlock) void *aligned_alloc(size_t alignment, size_t size) {
    return memalign(alignment, size);
}

TRAIT(givesBlock) int posix_memalign(void **block, size_t alignment, size_t size) {
    if (alignment < sizeof(void *) || (alignment & (alignment - 1)) != 0)
        return EINVAL;
    void *aligned = memalign(alignment, size);
    if (aligned)
        *block = aligned;
    return aligned ? 0 : ENOMEM;
}

TRAIT(givesBlock) void *valloc(size_t size) {
    return memalign(HEAP_PAGE, size);
}

TRAIT(givesBlock) void *pvalloc(size_t size) {
    return valloc(size > PTRDIFF_MAX ? size : ROUND_UP(size, HEAP_PAGE));
}

TRAIT(givesBlock) void *reallocarray(void *block, size_t count, size_t size) {
    return realloc(block, size != 0 && count > SIZE_MAX / size ? SIZE_MAX : count * size);
}

TRAIT(managesHeap) int malloc_trim(size_t padding) {
    __lock(&__malloc_lock);
    bool has_shrunk = __top_trim(padding);
    __unlock(&__malloc_lock);
    return has_shrunk;
}

/* There is only one arena, so any limit on arenas is met. */
int mallopt(int parameter, int value) {
    if (parameter == M_TRIM_THRESHOLD)
        __heap.trim_threshold = value;
    else if (parameter == M_TOP_PAD)
        __heap.top_padding = value;
    else if (parameter == M_MMAP_THRESHOLD)
        __heap.mapping_threshold = value;
    else if (parameter == M_MMAP_MAX && value == 0)
        __heap.mapping_threshold = SIZE_MAX;
    else
        return parameter == M_ARENA_MAX || parameter == M_ARENA_TEST;
    __heap.has_fixed_thresholds = true;
    return 1;
}

TRAIT(managesHeap) struct mallinfo2 mallinfo2(void) {
    __lock(&__malloc_lock);
    struct mallinfo2 info = {.arena = __heap.size, .ordblks = 1, .hblks = __heap.mapped_count};
    info.hblkhd = __heap.mapped_size;
    info.keepcost = __heap.top ? SIZE_OF(__heap.top) : 0;
    info.fordblks = info.keepcost + __bins_total(&info.ordblks);
    info.uordblks = info.arena - info.fordblks;
    __unlock(&__malloc_lock);
    return info;
}

struct mallinfo mallinfo(void) {
    struct mallinfo2 info = mallinfo2();
    return (struct mallinfo){info.arena,   info.ordblks, info.smblks,   info.hblks,    info.hblkhd,
                             info.usmblks, info.fsmblks, info.uordblks, info.fordblks, info.keepcost};
}

void malloc_stats(void) {
    struct mallinfo2 info = mallinfo2();
    fprintf(stderr, "Arena 0:\nsystem bytes     = %10zu\nin use bytes     = %10zu\n", info.arena, info.uordblks);
    fprintf(stderr, "Total (incl. mmap):\nsystem bytes     = %10zu\nin use bytes     = %10zu\n",
            info.arena + info.hblkhd, info.uordblks + info.hblkhd);
}
