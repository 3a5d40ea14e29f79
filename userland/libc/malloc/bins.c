/* Each bin is a ring of free chunks: of one size if they are small, and of a quarter of an octave if they are large. */
#include "malloc/heap.h"

#define SMALLEST_LARGE 1024
#define SMALL_BINS 64
#define BIN_COUNT 128
#define WORD_BITS 64
/* How many chunks of a large bin are compared in search of the best fit. */
#define SEARCH_LIMIT 64

/* The head of a ring means something only while its bit is set. */
static struct chunk heads[BIN_COUNT];
static unsigned long occupied[BIN_COUNT / WORD_BITS];

#define BIT_OF(bin) (1UL << (bin) % WORD_BITS)

static size_t bin_for(size_t size) {
    if (size < SMALLEST_LARGE)
        return size / ALIGNMENT;
    size_t bin = SMALL_BINS, quarters = size / (SMALLEST_LARGE / 4);
    for (; quarters >= 8; quarters /= 2)
        bin += 4;
    bin += quarters - 4;
    return bin < BIN_COUNT ? bin : BIN_COUNT - 1;
}

/* Marks `size` bytes at `chunk` as free. Neither neighbour may be free. */
static void add(struct chunk *chunk, size_t size) {
    size_t bin = bin_for(size);
    struct chunk *head = &heads[bin], *following = CHUNK_AT(chunk, size);
    if (!(occupied[bin / WORD_BITS] & BIT_OF(bin))) {
        occupied[bin / WORD_BITS] |= BIT_OF(bin);
        head->next = head->previous = head;
    }
    chunk->size = size | PREVIOUS_IN_USE;
    chunk->next = head;
    chunk->previous = head->previous;
    head->previous->next = chunk;
    head->previous = chunk;
    following->previous_size = size;
    following->size &= ~(size_t)PREVIOUS_IN_USE;
}

void __bins_remove(struct chunk *chunk) {
    struct chunk *next = chunk->next, *previous = chunk->previous;
    if (CHUNK_AT(chunk, SIZE_OF(chunk))->previous_size != SIZE_OF(chunk))
        __fatal("corrupted size vs. prev_size\n");
    if (next->previous != chunk || previous->next != chunk)
        __fatal("corrupted double-linked list\n");
    next->previous = previous;
    previous->next = next;
    if (next == previous) {
        size_t bin = next - heads;
        occupied[bin / WORD_BITS] &= ~BIT_OF(bin);
    }
}

/* Frees a chunk together with its free neighbours, and returns the size of the whole. */
size_t __bins_merge(struct chunk *chunk) {
    size_t size = SIZE_OF(chunk);
    struct chunk *following = CHUNK_AT(chunk, size);
    if (!(chunk->size & PREVIOUS_IN_USE)) {
        size_t before = chunk->previous_size;
        chunk = CHUNK_AT(chunk, -before);
        if (SIZE_OF(chunk) != before)
            __fatal("corrupted size vs. prev_size while consolidating\n");
        __bins_remove(chunk);
        size += before;
    }
    if (following == __heap.top) {
        size += SIZE_OF(following);
        chunk->size = size | PREVIOUS_IN_USE;
        __heap.top = chunk;
        return size;
    }
    if (!(CHUNK_AT(following, SIZE_OF(following))->size & PREVIOUS_IN_USE)) {
        __bins_remove(following);
        size += SIZE_OF(following);
    }
    add(chunk, size);
    return size;
}

static struct chunk *best_fit(struct chunk *head, size_t size) {
    struct chunk *best = NULL, *chunk = head->next;
    for (int tried = 0; chunk != head && tried < SEARCH_LIMIT; chunk = chunk->next, tried++) {
        if (SIZE_OF(chunk) == size)
            return chunk;
        if (SIZE_OF(chunk) > size && (!best || SIZE_OF(chunk) < SIZE_OF(best)))
            best = chunk;
    }
    return best;
}

static struct chunk *find(size_t size) {
    size_t bin = bin_for(size);
    struct chunk *chunk = occupied[bin / WORD_BITS] & BIT_OF(bin) ? best_fit(&heads[bin], size) : NULL;
    if (chunk)
        return chunk;
    for (bin++; bin < BIN_COUNT; bin = ROUND_UP(bin + 1, (size_t)WORD_BITS)) {
        unsigned long larger = occupied[bin / WORD_BITS] >> bin % WORD_BITS;
        if (larger)
            return heads[bin + __builtin_ctzl(larger)].next;
    }
    return NULL;
}

struct chunk *__bins_take(size_t size) {
    struct chunk *chunk = occupied[0] | occupied[1] ? find(size) : NULL;
    if (!chunk)
        return NULL;
    size_t spare = SIZE_OF(chunk) - size;
    __bins_remove(chunk);
    if (spare < SMALLEST_CHUNK) {
        CHUNK_AT(chunk, size + spare)->size |= PREVIOUS_IN_USE;
    } else {
        chunk->size -= spare;
        add(CHUNK_AT(chunk, size), spare);
    }
    return chunk;
}

size_t __bins_total(size_t *count) {
    size_t total = 0;
    for (size_t bin = 0; bin < BIN_COUNT; bin++)
        if (occupied[bin / WORD_BITS] & BIT_OF(bin))
            for (struct chunk *chunk = heads[bin].next; chunk != &heads[bin]; chunk = chunk->next, ++*count)
                total += SIZE_OF(chunk);
    return total;
}
