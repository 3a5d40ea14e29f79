#include <search.h>
#include <string.h>

void *lfind(const void *key, const void *base, size_t *count, size_t size, __compar_fn_t compare) {
    for (size_t i = 0; i < *count; i++)
        if (compare(key, (const char *)base + i * size) == 0)
            return (char *)base + i * size;
    return NULL;
}

void *lsearch(const void *key, void *base, size_t *count, size_t size, __compar_fn_t compare) {
    void *found = lfind(key, base, count, size, compare);
    return found ? found : memcpy((char *)base + (*count)++ * size, key, size);
}

void insque(void *element, void *previous) {
    struct qelem *added = element, *before = previous;
    added->q_forw = before ? before->q_forw : NULL;
    added->q_back = before;
    if (added->q_forw)
        added->q_forw->q_back = added;
    if (before)
        before->q_forw = added;
}

void remque(void *element) {
    struct qelem *removed = element;
    if (removed->q_forw)
        removed->q_forw->q_back = removed->q_back;
    if (removed->q_back)
        removed->q_back->q_forw = removed->q_forw;
}
