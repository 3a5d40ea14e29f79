#include <stdio.h>
#include <stdlib.h>

struct node {
    int key;
    struct node *left, *right;
};

static struct node *insert(struct node *tree, int key) {
    if (tree == NULL) {
        tree = malloc(sizeof *tree);
        tree->key = key;
        tree->left = tree->right = NULL;
    } else if (key < tree->key) {
        tree->left = insert(tree->left, key);
    } else {
        tree->right = insert(tree->right, key);
    }
    return tree;
}

static long sum_and_free(struct node *tree) {
    if (tree == NULL)
        return 0;
    long sum = tree->key + sum_and_free(tree->left) + sum_and_free(tree->right);
    free(tree);
    return sum;
}

int main(void) {
    long total = 0;
    for (int round = 0; round < 200; round++) {
        struct node *tree = NULL;
        for (int i = 0; i < 20000; i++)
            tree = insert(tree, rand() % 100000);
        total += sum_and_free(tree);
    }
    printf("%ld\n", total);
    return 0;
}
