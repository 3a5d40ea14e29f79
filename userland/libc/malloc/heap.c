/* Small freed chunks wait on stacks, still marked as in use, so that the last one freed is the first one reused. */
#include "malloc/heap.h"
#include <errno.h>
#include <stdint.h>
#include <string.h>

/* The cache holds a few chunks of each size. Tiny chunks beyond that go to the fast stacks, which have no limit. */
#define LARGEST_CACHED 1040
#define CACHE_DEPTH 7
#define LARGEST_FAST 128
/* From this size on, a request or a release first merges what the fast stacks hold. */
#define LARGE_REQUEST 1024
#define LARGE_RELEASE 65536
/* Marks a cached chunk, to notice a second free cheaply. */
#define CACHE_KEY ((struct chunk *)0x7ca3e91d5b08f264)

/* As in glibc, a link is stored mixed with its own address, so a freed block does not look as if it were intact. */
#define MIXED(holder, link) ((struct chunk *)((uintptr_t)(link) ^ (uintptr_t)(holder) >> 12))
#define CHUNK_SIZE_FOR(size) ((size) <= 24 ? SMALLEST_CHUNK : ROUND_UP((size) + sizeof(size_t), ALIGNMENT))
#define LOCK_HEAP() (__is_threaded ? __lock(&__malloc_lock) : (void)0)
#define UNLOCK_HEAP() (__is_threaded ? __unlock(&__malloc_lock) : (void)0)

struct stack {
    struct chunk *newest;
    size_t count;
};

static struct stack caches[LARGEST_CACHED / ALIGNMENT + 1], fast_stacks[LARGEST_FAST / ALIGNMENT + 1];
static bool has_fast_chunks;

static void push(struct stack *stack, struct chunk *chunk, struct chunk *key) {
    chunk->next = MIXED(chunk, stack->newest);
    chunk->previous = key;
    stack->newest = chunk;
    stack->count++;
}

static struct chunk *pop(struct stack *stack) {
    struct chunk *chunk = stack->newest;
    if ((uintptr_t)chunk % ALIGNMENT != 0)
        __fatal("malloc(): unaligned tcache chunk detected\n");
    stack->newest = MIXED(chunk, chunk->next);
    stack->count--;
    chunk->previous = NULL;
    return chunk;
}

static void merge_fast_chunks(void) {
    has_fast_chunks = false;
    for (size_t size = SMALLEST_CHUNK; size <= LARGEST_FAST; size += ALIGNMENT)
        while (fast_stacks[size / ALIGNMENT].count > 0)
            __bins_merge(pop(&fast_stacks[size / ALIGNMENT]));
}

static struct chunk *take_chunk(size_t size) {
    if (size <= LARGEST_FAST && fast_stacks[size / ALIGNMENT].count > 0)
        return pop(&fast_stacks[size / ALIGNMENT]);
    if (size >= LARGE_REQUEST && has_fast_chunks)
        merge_fast_chunks();
    struct chunk *chunk = __bins_take(size) ?: __top_take(size);
    if (chunk || !has_fast_chunks)
        return chunk ?: __system_take(size);
    merge_fast_chunks();
    return take_chunk(size);
}

static void *allocate_uncached(size_t size) {
    struct chunk *chunk = NULL;
    if (size <= PTRDIFF_MAX) {
        LOCK_HEAP();
        chunk = take_chunk(CHUNK_SIZE_FOR(size));
        UNLOCK_HEAP();
    }
    if (chunk)
        return BLOCK_OF(chunk);
    errno = ENOMEM;
    return NULL;
}

void *__heap_allocate(size_t size) {
    if (size > LARGEST_CACHED - sizeof(size_t))
        return allocate_uncached(size);
    struct stack *cache = &caches[CHUNK_SIZE_FOR(size) / ALIGNMENT];
    LOCK_HEAP();
    struct chunk *chunk = cache->count > 0 ? pop(cache) : NULL;
    UNLOCK_HEAP();
    return chunk ? BLOCK_OF(chunk) : allocate_uncached(size);
}

void *__heap_allocate_zeroed(size_t size) {
    void *block = allocate_uncached(size);
    return !block || CHUNK_OF(block)->size & IS_MAPPED ? block : memset(block, 0, __heap_usable_size(block));
}

static void check_not_cached(struct stack *cache, struct chunk *chunk) {
    struct chunk *cached = cache->newest;
    for (size_t index = 0; index < cache->count; index++, cached = MIXED(cached, cached->next))
        if (cached == chunk)
            __fatal("free(): double free detected in tcache 2\n");
}

static bool has_possible_size(struct chunk *chunk) {
    return chunk->size > HEADER_SIZE && SIZE_OF(chunk) < __heap.size;
}

static void release_fast(struct chunk *chunk, size_t size) {
    if (!has_possible_size(CHUNK_AT(chunk, size)))
        __fatal("free(): invalid next size (fast)\n");
    if (fast_stacks[size / ALIGNMENT].newest == chunk)
        __fatal("double free or corruption (fasttop)\n");
    push(&fast_stacks[size / ALIGNMENT], chunk, NULL);
    has_fast_chunks = true;
}

static void release_merging(struct chunk *chunk, size_t size) {
    struct chunk *following = CHUNK_AT(chunk, size), *top = __heap.top;
    if (chunk == top)
        __fatal("double free or corruption (top)\n");
    if (!top || (!__heap.is_scattered && following >= CHUNK_AT(top, SIZE_OF(top))))
        __fatal("double free or corruption (out)\n");
    if (!(following->size & PREVIOUS_IN_USE))
        __fatal("double free or corruption (!prev)\n");
    if (!has_possible_size(following))
        __fatal("free(): invalid next size (normal)\n");
    if (__bins_merge(chunk) < LARGE_RELEASE)
        return;
    if (has_fast_chunks)
        merge_fast_chunks();
    if (SIZE_OF(__heap.top) >= __heap.trim_threshold)
        __top_trim(__heap.top_padding);
}

static void release_chunk(struct chunk *chunk) {
    size_t size = SIZE_OF(chunk);
    if (chunk->size & IS_MAPPED) {
        __mapped_release(chunk);
        return;
    }
    if ((uintptr_t)chunk > -size || (uintptr_t)chunk % ALIGNMENT != 0)
        __fatal("free(): invalid pointer\n");
    if (size < SMALLEST_CHUNK || size % ALIGNMENT != 0)
        __fatal("free(): invalid size\n");
    struct stack *cache = size <= LARGEST_CACHED ? &caches[size / ALIGNMENT] : NULL;
    if (cache && chunk->previous == CACHE_KEY)
        check_not_cached(cache, chunk);
    if (cache && cache->count < CACHE_DEPTH)
        push(cache, chunk, CACHE_KEY);
    else if (size <= LARGEST_FAST)
        release_fast(chunk, size);
    else
        release_merging(chunk, size);
}

void __heap_release(void *block) {
    if (!block)
        return;
    LOCK_HEAP();
    release_chunk(CHUNK_OF(block));
    UNLOCK_HEAP();
}

size_t __heap_usable_size(void *block) {
    if (!block)
        return 0;
    struct chunk *chunk = CHUNK_OF(block);
    return SIZE_OF(chunk) - (chunk->size & IS_MAPPED ? HEADER_SIZE : sizeof(size_t));
}

/* Cuts a chunk that is in use down to `size`, and frees the rest if that makes a chunk. */
static void release_tail(struct chunk *chunk, size_t size) {
    size_t spare = SIZE_OF(chunk) - size;
    if (spare < SMALLEST_CHUNK)
        return;
    chunk->size -= spare;
    CHUNK_AT(chunk, size)->size = spare | PREVIOUS_IN_USE;
    CHUNK_AT(chunk, size)->previous = NULL;
    release_chunk(CHUNK_AT(chunk, size));
}

static bool resize_in_place(struct chunk *chunk, size_t size) {
    size_t old_size = SIZE_OF(chunk);
    if ((uintptr_t)chunk > -old_size || (uintptr_t)chunk % ALIGNMENT != 0)
        __fatal("realloc(): invalid pointer\n");
    if (!has_possible_size(chunk))
        __fatal("realloc(): invalid old size\n");
    struct chunk *following = CHUNK_AT(chunk, old_size);
    if (!has_possible_size(following))
        __fatal("realloc(): invalid next size\n");
    if (size > old_size && following == __heap.top) {
        if (!__top_take(size - old_size))
            return false;
        chunk->size += size - old_size;
    } else if (size > old_size) {
        struct chunk *beyond = CHUNK_AT(following, SIZE_OF(following));
        if (beyond->size & PREVIOUS_IN_USE || old_size + SIZE_OF(following) < size)
            return false;
        __bins_remove(following);
        chunk->size += SIZE_OF(following);
        beyond->size |= PREVIOUS_IN_USE;
    }
    release_tail(chunk, size);
    return true;
}

void *__heap_resize(void *block, size_t size) {
    if (!block || size > PTRDIFF_MAX)
        return __heap_allocate(size);
    if (size == 0) {
        __heap_release(block);
        return NULL;
    }
    struct chunk *chunk = CHUNK_OF(block);
    LOCK_HEAP();
    if (chunk->size & IS_MAPPED)
        chunk = __mapped_resize(chunk, CHUNK_SIZE_FOR(size));
    else if (!resize_in_place(chunk, CHUNK_SIZE_FOR(size)))
        chunk = NULL;
    UNLOCK_HEAP();
    if (chunk)
        return BLOCK_OF(chunk);
    void *moved = allocate_uncached(size);
    size_t kept = __heap_usable_size(block);
    if (moved) {
        memcpy(moved, block, kept < size ? kept : size);
        __heap_release(block);
    }
    return moved;
}

/* Gives up the first `lead` bytes of a chunk. A mapped chunk remembers them in `previous_size`. */
static struct chunk *release_head(struct chunk *chunk, size_t lead) {
    struct chunk *rest = CHUNK_AT(chunk, lead);
    rest->size = (SIZE_OF(chunk) - lead) | (chunk->size & IS_MAPPED ?: PREVIOUS_IN_USE);
    rest->previous_size = lead;
    if (!(chunk->size & IS_MAPPED)) {
        chunk->size -= SIZE_OF(rest);
        release_chunk(chunk);
    }
    return rest;
}

void *__heap_allocate_aligned(size_t alignment, size_t size) {
    if (alignment <= ALIGNMENT)
        return __heap_allocate(size);
    if (alignment > SIZE_MAX / 2 + 1 || size > PTRDIFF_MAX - alignment / 2) {
        errno = alignment > SIZE_MAX / 2 + 1 ? EINVAL : ENOMEM;
        return NULL;
    }
    size_t power = SMALLEST_CHUNK;
    while (power < alignment)
        power *= 2;
    char *block = allocate_uncached(power > PTRDIFF_MAX / 2 ? SIZE_MAX : CHUNK_SIZE_FOR(size) + power + SMALLEST_CHUNK);
    if (!block)
        return NULL;
    struct chunk *chunk = CHUNK_OF(block);
    size_t lead = -(uintptr_t)block % power;
    LOCK_HEAP();
    if (lead > 0)
        chunk = release_head(chunk, lead < SMALLEST_CHUNK ? lead + power : lead);
    if (!(chunk->size & IS_MAPPED))
        release_tail(chunk, CHUNK_SIZE_FOR(size));
    UNLOCK_HEAP();
    return BLOCK_OF(chunk);
}
