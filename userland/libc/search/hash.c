#include <errno.h>
#include <limits.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>

static struct hsearch_data shared;

static int is_prime(size_t odd) {
    size_t divisor = 3;
    while (divisor * divisor <= odd && odd % divisor != 0)
        divisor += 2;
    return divisor * divisor > odd;
}

int hcreate_r(size_t capacity, struct hsearch_data *table) {
    if (!table || capacity > INT_MAX) {
        errno = table ? ENOMEM : EINVAL;
        return 0;
    }
    if (table->table)
        return 0;
    /* glibc rounds up to a prime, which decides when the table is full. */
    for (capacity = capacity < 3 ? 3 : capacity | 1; !is_prime(capacity);)
        capacity += 2;
    *table = (struct hsearch_data){calloc(capacity, sizeof(ENTRY)), capacity};
    return table->table != NULL;
}

int hsearch_r(ENTRY item, ACTION action, ENTRY **result, struct hsearch_data *table) {
    size_t hash = 0;
    for (const char *next = item.key; *next; next++)
        hash = (hash * 31 + (unsigned char)*next) % table->size;
    for (size_t tries = 0; tries < table->size; tries++) {
        ENTRY *entry = &table->table[(hash + tries) % table->size];
        if (!entry->key && action == FIND)
            break;
        if (!entry->key) {
            *entry = item;
            table->filled++;
        }
        if (strcmp(entry->key, item.key) == 0) {
            *result = entry;
            return 1;
        }
    }
    errno = action == FIND ? ESRCH : ENOMEM;
    *result = NULL;
    return 0;
}

void hdestroy_r(struct hsearch_data *table) {
    free(table->table);
    table->table = NULL;
}

int hcreate(size_t capacity) {
    return hcreate_r(capacity, &shared);
}

ENTRY *hsearch(ENTRY item, ACTION action) {
    ENTRY *result;
    hsearch_r(item, action, &result, &shared);
    return result;
}

void hdestroy(void) {
    hdestroy_r(&shared);
}
