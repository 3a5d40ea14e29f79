// Trees, hash tables and linear searches.
#include <search.h>
#include <stdio.h>

static int compare(const void *a, const void *b) {
    return *(const int *)a - *(const int *)b;
}

static void print_with_depth(const void *node, VISIT order, int depth) {
    if (order == postorder || order == leaf)
        printf("%d@%d ", **(int *const *)node, depth);
}

static void print_key(const void *node, VISIT order, int depth) {
    if (order == postorder || order == leaf)
        printf("%d ", **(int *const *)node);
}

int main(void) {
    static int keys[600];
    void *root = NULL;
    for (int i = 0; i < 600; i++)
        keys[i] = (i * i * 31 + i * 7) % 101;
    for (int i = 0; i < 40; i++)
        tsearch(&keys[i], &root, compare);
    twalk(root, print_with_depth);
    putchar('\n');
    for (int i = 0; i < 600; i++) {
        if (i % 3 == 0)
            tsearch(&keys[i], &root, compare);
        else
            putchar(tdelete(&keys[i], &root, compare) ? 'x' : '.');
    }
    twalk(root, print_key);
    printf("%d\n", tfind(&keys[597], &root, compare) != NULL);

    char *words[] = {"alpha", "bravo", "alpha", "charlie", "delta", "echo", "foxtrot"};
    hcreate(4);
    for (long i = 0; i < 7; i++) {
        ENTRY *entry = hsearch((ENTRY){words[i], (void *)i}, ENTER);
        printf("%ld ", entry ? (long)entry->data : -1);
    }
    printf("%d\n", hsearch((ENTRY){"golf"}, FIND) == NULL);
    hdestroy();

    int seen[101];
    size_t count = 0;
    for (int i = 0; i < 600; i++)
        lsearch(&keys[i], seen, &count, sizeof *seen, compare);
    printf("%zu %td\n", count, (int *)lfind(&keys[5], seen, &count, sizeof *seen, compare) - seen);
}
