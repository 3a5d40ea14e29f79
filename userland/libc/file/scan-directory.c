#include "file/directory-stream.h"
#include "internal/traits.h"
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

typedef int entry_filter(const struct dirent *);
typedef int entry_order(const struct dirent **, const struct dirent **);

struct entry_list {
    struct dirent **items;
    size_t count;
    size_t room;
};

static int add_copy(struct entry_list *list, const struct dirent *entry) {
    if (list->count == list->room) {
        struct dirent **larger = reallocarray(list->items, list->room = 2 * list->room + 10, sizeof *larger);
        if (!larger)
            return ENOMEM;
        list->items = larger;
    }
    struct dirent *copy = malloc(entry->d_reclen);
    if (!copy)
        return ENOMEM;
    list->items[list->count++] = memcpy(copy, entry, entry->d_reclen);
    return 0;
}

/* Returns an errno, or zero. */
static int gather(struct entry_list *list, DIR *directory, entry_filter *filter) {
    for (;;) {
        errno = 0;
        struct dirent *entry = readdir(directory);
        if (!entry)
            return errno;
        if ((!filter || filter(entry)) && add_copy(list, entry) != 0)
            return ENOMEM;
    }
}

TRAIT(givesBlock)
int scandirat(int dirfd, const char *path, struct dirent ***entries, entry_filter *filter, entry_order *compare) {
    struct entry_list list = {0};
    int outer_errno = errno;
    DIR *directory = __opendirat(dirfd, path);
    if (!directory)
        return -1;
    int error = gather(&list, directory, filter);
    closedir(directory);
    errno = error ? error : outer_errno;
    if (error) {
        while (list.count > 0)
            free(list.items[--list.count]);
        free(list.items);
        return -1;
    }
    if (compare)
        qsort(list.items, list.count, sizeof *list.items, (int (*)(const void *, const void *))compare);
    *entries = list.items;
    return list.count;
}

TRAIT(givesBlock) int scandir(const char *path, struct dirent ***entries, entry_filter *filter, entry_order *compare) {
    return scandirat(AT_FDCWD, path, entries, filter, compare);
}

int alphasort(const struct dirent **first, const struct dirent **second) {
    return strcoll((*first)->d_name, (*second)->d_name);
}

int versionsort(const struct dirent **first, const struct dirent **second) {
    return strverscmp((*first)->d_name, (*second)->d_name);
}
