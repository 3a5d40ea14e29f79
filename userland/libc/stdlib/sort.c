/* A merge sort, like glibc's: it is stable, and makes the same comparisons in the same order. */
#include "internal/traits.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#define SCRATCH_SIZE 1024

typedef int comparison(const void *left, const void *right, void *argument);

struct sorting {
    size_t size;
    comparison *compare;
    void *argument;
    char *scratch;
};

static void merge(const struct sorting *sorting, char *base, char *middle, char *end) {
    comparison *compare = sorting->compare;
    void *argument = sorting->argument;
    size_t size = sorting->size;
    char *left = base, *right = middle, *merged = sorting->scratch;
    for (; left < middle && right < end; merged += size) {
        char *taken = compare(left, right, argument) <= 0 ? (left += size) : (right += size);
        if (size == sizeof(int))
            *(int *)merged = ((int *)taken)[-1];
        else
            memcpy(merged, taken - size, size);
    }
    if (right == middle)
        return;
    // What is left of the right half is in place already.
    if (left < middle)
        memcpy(merged, left, middle - left);
    memcpy(base, sorting->scratch, right - base);
}

static void merge_sort(const struct sorting *sorting, char *base, size_t count) {
    size_t half = count / 2;
    char *middle = base + half * sorting->size;
    if (half > 1)
        merge_sort(sorting, base, half);
    if (count - half > 1)
        merge_sort(sorting, middle, count - half);
    merge(sorting, base, middle, base + count * sorting->size);
}

static void swap(char *left, char *right, size_t size) {
    for (; size > 0; size--) {
        char byte = *left;
        *left++ = *right;
        *right++ = byte;
    }
}

/* For when there is no memory to merge in. */
static void shell_sort(const struct sorting *sorting, char *base, size_t count) {
    for (size_t gap = count / 2; gap > 0; gap = gap == 2 ? 1 : gap * 5 / 11) {
        size_t stride = gap * sorting->size;
        for (char *next = base + stride; next < base + count * sorting->size; next += sorting->size)
            for (char *at = next; at >= base + stride && sorting->compare(at - stride, at, sorting->argument) > 0;
                 at -= stride)
                swap(at - stride, at, sorting->size);
    }
}

TRAIT(worksOnBytes) void qsort_r(void *base, size_t count, size_t size, comparison *compare, void *argument) {
    char scratch[SCRATCH_SIZE];
    if (count < 2)
        return;
    int saved_errno = errno;
    struct sorting sorting = {size, compare, argument, count * size <= sizeof scratch ? scratch : malloc(count * size)};
    errno = saved_errno;
    (sorting.scratch ? merge_sort : shell_sort)(&sorting, base, count);
    if (sorting.scratch != scratch)
        free(sorting.scratch);
}

TRAIT(worksOnBytes) void qsort(void *base, size_t count, size_t size, int (*compare)(const void *, const void *)) {
    qsort_r(base, count, size, (comparison *)compare, NULL);
}

void *bsearch(const void *key, const void *base, size_t count, size_t size,
              int (*compare)(const void *, const void *)) {
    for (size_t low = 0, high = count; low < high;) {
        size_t middle = low + (high - low) / 2;
        char *element = (char *)base + middle * size;
        int order = compare(key, element);
        if (order == 0)
            return element;
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return NULL;
}
