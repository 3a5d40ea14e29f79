/* The heap grows with brk. A big block gets a mapping of its own, which goes back to the kernel when it is freed. */
#include "internal/syscall.h"
#include "malloc/heap.h"
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

#define DEFAULT_THRESHOLD (128 * 1024)
#define LARGEST_THRESHOLD (32 * 1024 * 1024)
/* glibc keeps its cache in the heap's first chunk. Leaving the room makes a program's first block end in 2a0 too. */
#define RESERVED_CHUNK 0x290
/* A chunk that stays in use and the header after it, which keep merging inside a stretch of the heap. */
#define FENCE_SIZE (2 * HEADER_SIZE)

struct __lock __malloc_lock;
struct heap __heap = {
    .mapping_threshold = DEFAULT_THRESHOLD, .trim_threshold = DEFAULT_THRESHOLD, .top_padding = DEFAULT_THRESHOLD};

struct chunk *__top_take(size_t size) {
    struct chunk *chunk = __heap.top;
    size_t available = chunk ? SIZE_OF(chunk) : 0;
    if (available > __heap.size)
        __fatal("malloc(): corrupted top size\n");
    if (available < size + SMALLEST_CHUNK)
        return NULL;
    __heap.top = CHUNK_AT(chunk, size);
    __heap.top->size = (available - size) | PREVIOUS_IN_USE;
    chunk->size = size | PREVIOUS_IN_USE;
    return chunk;
}

static char *top_end(void) {
    return __heap.top ? (char *)__heap.top + SIZE_OF(__heap.top) : NULL;
}

static void *map_pages(size_t size) {
    return mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

static void close_stretch(struct chunk *old_top) {
    size_t size = SIZE_OF(old_top) - FENCE_SIZE;
    old_top->size = size | PREVIOUS_IN_USE;
    CHUNK_AT(old_top, size)->size = HEADER_SIZE | PREVIOUS_IN_USE;
    CHUNK_AT(old_top, size + HEADER_SIZE)->size = HEADER_SIZE | PREVIOUS_IN_USE;
    if (size >= SMALLEST_CHUNK)
        __bins_merge(old_top);
}

/* New memory need not follow the old: the program may have called sbrk itself. */
static void add_to_top(char *start, size_t size) {
    struct chunk *old_top = __heap.top;
    __heap.size += size;
    if (start == top_end()) {
        old_top->size += size;
        return;
    }
    size_t skipped = -(uintptr_t)start % ALIGNMENT;
    __heap.top = CHUNK_AT(start, skipped);
    __heap.top->size = ((size - skipped) & ~(ALIGNMENT - 1)) | PREVIOUS_IN_USE;
    if (old_top)
        close_stretch(old_top);
    else
        __top_take(RESERVED_CHUNK);
}

/* Leaves the break on a page boundary, so that the next growth joins up with this one. */
static bool grow(size_t needed) {
    char *old_break = sbrk(0);
    size_t held = old_break == top_end() ? SIZE_OF(__heap.top) : 0;
    size_t whole = needed + __heap.top_padding + SMALLEST_CHUNK + (__heap.top ? 0 : RESERVED_CHUNK);
    size_t size = ROUND_UP(whole - held, HEAP_PAGE) + -(uintptr_t)old_break % HEAP_PAGE;
    char *start = size > PTRDIFF_MAX ? (void *)-1 : sbrk(size);
    if (start == (void *)-1) {
        if ((start = map_pages(size = ROUND_UP(whole, HEAP_PAGE))) == MAP_FAILED)
            return false;
        __heap.is_scattered = true;
    }
    add_to_top(start, size);
    return true;
}

static struct chunk *map_chunk(size_t size) {
    size = ROUND_UP(size + sizeof(size_t), HEAP_PAGE);
    struct chunk *chunk = map_pages(size);
    if (chunk == MAP_FAILED)
        return NULL;
    chunk->size = size | IS_MAPPED;
    __heap.mapped_count++;
    __heap.mapped_size += size;
    return chunk;
}

struct chunk *__system_take(size_t size) {
    if (!__heap.top)
        grow(0);
    struct chunk *chunk = __top_take(size);
    if (!chunk && size >= __heap.mapping_threshold)
        chunk = map_chunk(size);
    while (!chunk && grow(size))
        chunk = __top_take(size);
    return chunk;
}

bool __top_trim(size_t padding) {
    size_t size = __heap.top ? SIZE_OF(__heap.top) : 0;
    size_t spare = size > padding + SMALLEST_CHUNK ? (size - padding - SMALLEST_CHUNK - 1) & ~(HEAP_PAGE - 1) : 0;
    if (spare == 0 || sbrk(0) != top_end() || sbrk(-spare) == (void *)-1)
        return false;
    __heap.top->size -= spare;
    __heap.size -= spare;
    return true;
}

static bool spans_whole_pages(struct chunk *chunk) {
    return (((uintptr_t)chunk - chunk->previous_size) | (SIZE_OF(chunk) + chunk->previous_size)) % HEAP_PAGE == 0;
}

struct chunk *__mapped_resize(struct chunk *chunk, size_t size) {
    size_t lead = chunk->previous_size, old_size = SIZE_OF(chunk) + lead;
    if (!spans_whole_pages(chunk))
        __fatal("mremap_chunk(): invalid pointer\n");
    size = ROUND_UP(size + lead + sizeof(size_t), HEAP_PAGE);
    if (size == old_size)
        return chunk;
    char *start = mremap((char *)chunk - lead, old_size, size, MREMAP_MAYMOVE);
    if (start == MAP_FAILED)
        return NULL;
    __heap.mapped_size += size - old_size;
    CHUNK_AT(start, lead)->size = (size - lead) | IS_MAPPED;
    return CHUNK_AT(start, lead);
}

void __mapped_release(struct chunk *chunk) {
    size_t size = SIZE_OF(chunk) + chunk->previous_size;
    if (!spans_whole_pages(chunk))
        __fatal("munmap_chunk(): invalid pointer\n");
    // A program that frees blocks of this size will want more, and the heap is cheaper than a mapping each time.
    if (!__heap.has_fixed_thresholds && size > __heap.mapping_threshold && size <= LARGEST_THRESHOLD) {
        __heap.mapping_threshold = size;
        __heap.trim_threshold = 2 * size;
    }
    __heap.mapped_count--;
    __heap.mapped_size -= size;
    RAW_SYSCALL(munmap, (char *)chunk - chunk->previous_size, size);
}
