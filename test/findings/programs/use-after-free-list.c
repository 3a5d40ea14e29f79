#include <stdlib.h>

struct node { struct node *next; };

int main(void) {
    struct node *node = calloc(1, sizeof *node), *next;
    for (; node; node = next) {
#ifdef FIXED
        next = node->next;
#endif
        free(node);
#ifndef FIXED
        next = node->next; // expect: use-after-free
#endif
        break;
    }
    return 0;
}
