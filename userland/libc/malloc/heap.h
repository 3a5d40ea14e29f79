/* The heap is a run of chunks with glibc's sizes and headers, so that addresses, and the damage done by an overflow,
 * resemble those on Linux. */
#pragma once

#include "internal/exit.h"
#include "internal/lock.h"
#include <stdbool.h>
#include <stddef.h>

/* The program's block begins at `next`, and runs over the following chunk's `previous_size`. */
struct chunk {
    size_t previous_size;          /* Only while the chunk before is free. */
    size_t size;                   /* With the flags below. */
    struct chunk *next, *previous; /* Only while this chunk is free. */
};

enum { PREVIOUS_IN_USE = 1, IS_MAPPED = 2, CHUNK_FLAGS = 7 };

#define ALIGNMENT 16UL
#define HEADER_SIZE 16UL
#define SMALLEST_CHUNK 32UL
#define HEAP_PAGE 4096UL

#define ROUND_UP(value, unit) (((value) + (unit) - 1) & ~((unit) - 1))
#define SIZE_OF(chunk) ((chunk)->size & ~(size_t)CHUNK_FLAGS)
#define CHUNK_AT(base, distance) ((struct chunk *)((char *)(base) + (distance)))
#define CHUNK_OF(block) CHUNK_AT(block, -HEADER_SIZE)
#define BLOCK_OF(chunk) ((void *)((char *)(chunk) + HEADER_SIZE))

struct heap {
    struct chunk *top; /* The free space at the end, which is in no bin. */
    size_t size;       /* All that the kernel has given, apart from mapped chunks. */
    size_t mapping_threshold, trim_threshold, top_padding;
    bool has_fixed_thresholds;
    bool is_scattered; /* Some of it came from mmap, after brk had failed. */
    size_t mapped_count, mapped_size;
};

extern struct heap __heap;
extern struct __lock __malloc_lock;

/* heap.c: blocks as the program sees them. These take the lock. */
void *__heap_allocate(size_t size);
void *__heap_allocate_zeroed(size_t size);
void *__heap_allocate_aligned(size_t alignment, size_t size);
void *__heap_resize(void *block, size_t size);
void __heap_release(void *block);
size_t __heap_usable_size(void *block);

/* bins.c: free chunks that have merged with their free neighbours. */
struct chunk *__bins_take(size_t size);
void __bins_remove(struct chunk *chunk);
size_t __bins_merge(struct chunk *chunk);
size_t __bins_total(size_t *count);

/* system.c: memory from the kernel. */
struct chunk *__top_take(size_t size);
struct chunk *__system_take(size_t size);
bool __top_trim(size_t padding);
struct chunk *__mapped_resize(struct chunk *chunk, size_t size);
void __mapped_release(struct chunk *chunk);
