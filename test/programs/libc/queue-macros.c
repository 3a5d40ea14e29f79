#include <stdio.h>
#include <sys/param.h>
#include <sys/queue.h>

struct item {
    int value;
    SLIST_ENTRY(item) single;
    LIST_ENTRY(item) list;
    STAILQ_ENTRY(item) queue;
    TAILQ_ENTRY(item) tail;
    CIRCLEQ_ENTRY(item) ring;
} items[] = {{0}, {1}, {2}, {3}, {4}}, *each;

SLIST_HEAD(, item) single = SLIST_HEAD_INITIALIZER(single);
LIST_HEAD(, item) list;
STAILQ_HEAD(, item) queue = STAILQ_HEAD_INITIALIZER(queue), other_queue;
TAILQ_HEAD(tail_head, item) tail, other_tail = TAILQ_HEAD_INITIALIZER(other_tail);
CIRCLEQ_HEAD(, item) ring = CIRCLEQ_HEAD_INITIALIZER(ring);

#define SHOW(walk)                                                                                                     \
    walk printf("%d ", each->value);                                                                                   \
    puts("")

int main(void) {
    TAILQ_INIT(&tail);
    STAILQ_INIT(&other_queue);
    for (int index = 0; index < 3; index++) {
        SLIST_INSERT_HEAD(&single, &items[index], single);
        LIST_INSERT_HEAD(&list, &items[index], list);
        STAILQ_INSERT_TAIL(&queue, &items[index], queue);
        TAILQ_INSERT_TAIL(&tail, &items[index], tail);
        CIRCLEQ_INSERT_TAIL(&ring, &items[index], ring);
    }
    SLIST_INSERT_AFTER(&items[1], &items[3], single);
    SLIST_REMOVE(&single, &items[1], item, single);
    SLIST_REMOVE_HEAD(&single, single);
    SHOW(SLIST_FOREACH(each, &single, single));
    LIST_INSERT_AFTER(&items[0], &items[3], list);
    LIST_INSERT_BEFORE(&items[2], &items[4], list);
    LIST_REMOVE(&items[0], list);
    SHOW(LIST_FOREACH(each, &list, list));
    STAILQ_REMOVE(&queue, &items[2], item, queue);
    STAILQ_INSERT_HEAD(&other_queue, &items[3], queue);
    STAILQ_CONCAT(&queue, &other_queue);
    STAILQ_INSERT_TAIL(&queue, &items[4], queue);
    STAILQ_REMOVE_HEAD(&queue, queue);
    SHOW(STAILQ_FOREACH(each, &queue, queue));
    TAILQ_REMOVE(&tail, &items[2], tail);
    TAILQ_INSERT_BEFORE(&items[0], &items[3], tail);
    TAILQ_INSERT_HEAD(&other_tail, &items[4], tail);
    TAILQ_CONCAT(&tail, &other_tail, tail);
    SHOW(TAILQ_FOREACH_REVERSE(each, &tail, tail_head, tail));
    CIRCLEQ_INSERT_HEAD(&ring, &items[3], ring);
    CIRCLEQ_INSERT_BEFORE(&ring, &items[2], &items[4], ring);
    CIRCLEQ_REMOVE(&ring, &items[2], ring);
    SHOW(CIRCLEQ_FOREACH(each, &ring, ring));
    SHOW(CIRCLEQ_FOREACH_REVERSE(each, &ring, ring));
    printf("%d %d %d %d\n", TAILQ_EMPTY(&other_tail), CIRCLEQ_LOOP_NEXT(&ring, (items + 4), ring)->value,
           roundup(10, 8), MAX(1, MAXPATHLEN));
}
