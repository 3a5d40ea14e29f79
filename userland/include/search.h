#pragma once

#include <bits/size-and-null.h>
#include <features.h>

typedef int (*__compar_fn_t)(const void *, const void *);

typedef enum { FIND, ENTER } ACTION;
typedef enum { preorder, postorder, endorder, leaf } VISIT;

typedef struct entry {
    char *key;
    void *data;
} ENTRY;

int hcreate(size_t capacity);
ENTRY *hsearch(ENTRY item, ACTION action);
void hdestroy(void);

void *tsearch(const void *key, void **root, __compar_fn_t compare);
void *tfind(const void *key, void *const *root, __compar_fn_t compare);
void *tdelete(const void *key, void **root, __compar_fn_t compare);
void twalk(const void *root, void (*visit)(const void *node, VISIT order, int depth));

void *lfind(const void *key, const void *base, size_t *count, size_t size, __compar_fn_t compare);
void *lsearch(const void *key, void *base, size_t *count, size_t size, __compar_fn_t compare);

#if defined __USE_MISC || defined __USE_XOPEN_EXTENDED
void insque(void *element, void *previous);
void remque(void *element);
#endif

#ifdef __USE_GNU
typedef __compar_fn_t comparison_fn_t;

struct qelem {
    struct qelem *q_forw;
    struct qelem *q_back;
    char q_data[1];
};

struct hsearch_data {
    ENTRY *table;
    unsigned int size;
    unsigned int filled;
};

int hcreate_r(size_t capacity, struct hsearch_data *table);
int hsearch_r(ENTRY item, ACTION action, ENTRY **result, struct hsearch_data *table);
void hdestroy_r(struct hsearch_data *table);
void twalk_r(const void *root, void (*visit)(const void *node, VISIT order, void *context), void *context);
void tdestroy(void *root, void (*free_key)(void *key));
#endif
