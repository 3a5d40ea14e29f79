/* A red-black tree, so that walks report the same depths as with glibc. */
#include <search.h>
#include <stdlib.h>

struct node {
    const void *key; /* first, because callers take a node for a pointer to its key */
    struct node *child[2];
    int is_red;
};

static int is_red(const struct node *node) {
    return node && node->is_red;
}

/* Lifts the child on `side` into the node's place and colour. */
static void lift(struct node **place, int side) {
    struct node *node = *place, *child = node->child[side];
    node->child[side] = child->child[!side];
    child->child[!side] = node;
    child->is_red = node->is_red;
    node->is_red = 1;
    *place = child;
}

static struct node *insert(struct node **place, const void *key, __compar_fn_t compare) {
    struct node *node = *place;
    if (!node) {
        if ((node = malloc(sizeof *node)))
            *node = (struct node){.key = key, .is_red = 1};
        return *place = node;
    }
    int order = compare(key, node->key), side = order > 0;
    if (order == 0)
        return node;
    if (is_red(node->child[0]) && is_red(node->child[1])) {
        node->is_red = 1;
        node->child[0]->is_red = node->child[1]->is_red = 0;
    }
    struct node *found = insert(&node->child[side], key, compare);
    if (is_red(node->child[side]) && is_red(node->child[side]->child[!side]))
        lift(&node->child[side], !side);
    if (is_red(node->child[side]) && is_red(node->child[side]->child[side]))
        lift(place, side);
    return found;
}

void *tsearch(const void *key, void **root, __compar_fn_t compare) {
    if (root && *root)
        ((struct node *)*root)->is_red = 0;
    return root ? insert((struct node **)root, key, compare) : NULL;
}

void *tfind(const void *key, void *const *root, __compar_fn_t compare) {
    struct node *node = root ? *root : NULL;
    for (int order; node && (order = compare(key, node->key)) != 0;)
        node = node->child[order > 0];
    return node;
}

/* The paths through `side` have lost a black node. Returns whether now all paths through `place` have. */
static int rebalance(struct node **place, int side) {
    struct node *node = *place, *sibling = node->child[!side];
    if (sibling->is_red) {
        lift(place, !side);
        return rebalance(&(*place)->child[side], side);
    }
    if (!is_red(sibling->child[0]) && !is_red(sibling->child[1])) {
        int was_black = !node->is_red;
        sibling->is_red = 1;
        node->is_red = 0;
        return was_black;
    }
    if (!is_red(sibling->child[!side]))
        lift(&node->child[!side], side);
    lift(place, !side);
    (*place)->child[0]->is_red = (*place)->child[1]->is_red = 0;
    return 0;
}

/* Frees a node that has at most one child. This and the next two return whether the paths have lost a black node. */
static int unlink_node(struct node **place) {
    struct node *node = *place, *child = node->child[!node->child[0]];
    int is_shorter = !node->is_red && !child;
    if (child)
        child->is_red = 0;
    *place = child;
    free(node);
    return is_shorter;
}

static int remove_least(struct node **place, const void **key) {
    if ((*place)->child[0])
        return remove_least(&(*place)->child[0], key) && rebalance(place, 0);
    *key = (*place)->key;
    return unlink_node(place);
}

static int remove_key(struct node **place, const void *key, __compar_fn_t compare, void **parent) {
    struct node *node = *place;
    if (!node) {
        *parent = NULL;
        return 0;
    }
    int order = compare(key, node->key), side = order > 0;
    if (order != 0) {
        *parent = node;
        return remove_key(&node->child[side], key, compare, parent) && rebalance(place, side);
    }
    if (!node->child[0] || !node->child[1])
        return unlink_node(place);
    return remove_least(&node->child[1], &node->key) && rebalance(place, 1);
}

void *tdelete(const void *key, void **root, __compar_fn_t compare) {
    void *parent = root;
    if (root && *root)
        ((struct node *)*root)->is_red = 0;
    if (root)
        remove_key((struct node **)root, key, compare, &parent);
    return parent;
}

/* The visitor's last argument grows by `step` with each level: it is either the depth or a fixed context. */
static void walk(const struct node *node, void (*visit)(const void *, VISIT, long), long depth, int step) {
    if (!node)
        return;
    if (!node->child[0] && !node->child[1])
        return visit(node, leaf, depth);
    visit(node, preorder, depth);
    walk(node->child[0], visit, depth + step, step);
    visit(node, postorder, depth);
    walk(node->child[1], visit, depth + step, step);
    visit(node, endorder, depth);
}

void twalk(const void *root, void (*visit)(const void *node, VISIT order, int depth)) {
    walk(root, (void (*)(const void *, VISIT, long))visit, 0, 1);
}

void twalk_r(const void *root, void (*visit)(const void *node, VISIT order, void *context), void *context) {
    walk(root, (void (*)(const void *, VISIT, long))visit, (long)context, 0);
}

void tdestroy(void *root, void (*free_key)(void *key)) {
    struct node *node = root;
    if (!node)
        return;
    tdestroy(node->child[0], free_key);
    tdestroy(node->child[1], free_key);
    free_key((void *)node->key);
    free(node);
}
