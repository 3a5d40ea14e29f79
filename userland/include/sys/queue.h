/* Lists whose links lie inside their elements. `link` names the member that an _ENTRY macro declared. */
#pragma once

/* Where a list is linked both ways, the way back is the address of the pointer that leads to the element. */
#define __LINKS(type, forward, back)                                                                                   \
    {                                                                                                                  \
        struct type *forward, **back;                                                                                  \
    }
#define __WALK(variable, start, step) for ((variable) = (start); (variable); (variable) = (step))

/* Puts `element` where the pointer `place` leads, and takes it out again. `next` is its forward member. */
#define __PUT(place, element, next) ((element)->next = (place), (place) = (element))
#define __FIND(first, element, next)                                                                                   \
    ({                                                                                                                 \
        __typeof__(first) *__place = &(first);                                                                         \
        while (*__place != (element))                                                                                  \
            __place = &(*__place)->next;                                                                               \
        __place;                                                                                                       \
    })

/* The same with a way back. `last` is where to record a new end of the list. */
#define __PUT_BOTH(place, element, next, back, last)                                                                   \
    do {                                                                                                               \
        __typeof__(place) *__at = &(place), __new = (element);                                                         \
        __new->back = __at;                                                                                            \
        *((__new->next = *__at) ? &(*__at)->back : (last)) = &__new->next;                                             \
        *__at = __new;                                                                                                 \
    } while (0)
#define __TAKE_BOTH(element, next, back, last)                                                                         \
    do {                                                                                                               \
        __typeof__((element)->next) __old = (element);                                                                 \
        *(__old->next ? &__old->next->back : (last)) = __old->back;                                                    \
        *__old->back = __old->next;                                                                                    \
    } while (0)
#define __UNRECORDED(element, back) (&(__typeof__((element)->back)){0})

/* Singly linked lists. */
#define SLIST_HEAD(name, type)                                                                                         \
    struct name {                                                                                                      \
        struct type *slh_first;                                                                                        \
    }
#define SLIST_HEAD_INITIALIZER(head) {0}
#define SLIST_ENTRY(type)                                                                                              \
    struct {                                                                                                           \
        struct type *sle_next;                                                                                         \
    }
#define SLIST_INIT(head) ((void)((head)->slh_first = 0))
#define SLIST_EMPTY(head) (!(head)->slh_first)
#define SLIST_FIRST(head) ((head)->slh_first)
#define SLIST_NEXT(element, link) ((element)->link.sle_next)
#define SLIST_FOREACH(variable, head, link) __WALK(variable, SLIST_FIRST(head), SLIST_NEXT(variable, link))
#define SLIST_INSERT_HEAD(head, element, link) ((void)__PUT((head)->slh_first, element, link.sle_next))
#define SLIST_INSERT_AFTER(before, element, link) ((void)__PUT((before)->link.sle_next, element, link.sle_next))
#define SLIST_REMOVE_HEAD(head, link) ((void)((head)->slh_first = (head)->slh_first->link.sle_next))
#define SLIST_REMOVE(head, element, type, link)                                                                        \
    ((void)(*__FIND((head)->slh_first, element, link.sle_next) = (element)->link.sle_next))

/* Doubly linked lists. */
#define LIST_HEAD(name, type)                                                                                          \
    struct name {                                                                                                      \
        struct type *lh_first;                                                                                         \
    }
#define LIST_HEAD_INITIALIZER(head) {0}
#define LIST_ENTRY(type) struct __LINKS(type, le_next, le_prev)
#define LIST_INIT(head) ((void)((head)->lh_first = 0))
#define LIST_EMPTY(head) (!(head)->lh_first)
#define LIST_FIRST(head) ((head)->lh_first)
#define LIST_NEXT(element, link) ((element)->link.le_next)
#define LIST_FOREACH(variable, head, link) __WALK(variable, LIST_FIRST(head), LIST_NEXT(variable, link))
#define __LIST_PUT(place, element, link)                                                                               \
    __PUT_BOTH(place, element, link.le_next, link.le_prev, __UNRECORDED(element, link.le_prev))
#define LIST_INSERT_HEAD(head, element, link) __LIST_PUT((head)->lh_first, element, link)
#define LIST_INSERT_AFTER(before, element, link) __LIST_PUT((before)->link.le_next, element, link)
#define LIST_INSERT_BEFORE(after, element, link) __LIST_PUT(*(after)->link.le_prev, element, link)
#define LIST_REMOVE(element, link) __TAKE_BOTH(element, link.le_next, link.le_prev, __UNRECORDED(element, link.le_prev))

/* Singly linked queues, which have two names. */
#define __QUEUE_PUT(place, element, next, last)                                                                        \
    do {                                                                                                               \
        __PUT(place, element, next);                                                                                   \
        if (!(element)->next)                                                                                          \
            (last) = &(element)->next;                                                                                 \
    } while (0)
#define __QUEUE_TAKE(first, element, next, last)                                                                       \
    do {                                                                                                               \
        __typeof__(first) *__at = __FIND(first, element, next);                                                        \
        if (!(*__at = (*__at)->next))                                                                                  \
            (last) = __at;                                                                                             \
    } while (0)

#define STAILQ_HEAD(name, type) struct name __LINKS(type, stqh_first, stqh_last)
#define STAILQ_HEAD_INITIALIZER(head) {0, &(head).stqh_first}
#define STAILQ_ENTRY(type)                                                                                             \
    struct {                                                                                                           \
        struct type *stqe_next;                                                                                        \
    }
#define STAILQ_INIT(head) ((void)(*((head)->stqh_last = &(head)->stqh_first) = 0))
#define STAILQ_EMPTY(head) (!(head)->stqh_first)
#define STAILQ_FIRST(head) ((head)->stqh_first)
#define STAILQ_NEXT(element, link) ((element)->link.stqe_next)
#define STAILQ_FOREACH(variable, head, link) __WALK(variable, STAILQ_FIRST(head), STAILQ_NEXT(variable, link))
#define __STAILQ_PUT(head, place, element, link) __QUEUE_PUT(place, element, link.stqe_next, (head)->stqh_last)
#define STAILQ_INSERT_HEAD(head, element, link) __STAILQ_PUT(head, (head)->stqh_first, element, link)
#define STAILQ_INSERT_TAIL(head, element, link) __STAILQ_PUT(head, *(head)->stqh_last, element, link)
#define STAILQ_INSERT_AFTER(head, before, element, link) __STAILQ_PUT(head, (before)->link.stqe_next, element, link)
#define STAILQ_REMOVE(head, element, type, link)                                                                       \
    __QUEUE_TAKE((head)->stqh_first, element, link.stqe_next, (head)->stqh_last)
#define STAILQ_REMOVE_HEAD(head, link) STAILQ_REMOVE(head, (head)->stqh_first, , link)
#define STAILQ_CONCAT(head, other)                                                                                     \
    do {                                                                                                               \
        if ((*(head)->stqh_last = (other)->stqh_first))                                                                \
            (head)->stqh_last = (other)->stqh_last;                                                                    \
        STAILQ_INIT(other);                                                                                            \
    } while (0)

#define SIMPLEQ_HEAD STAILQ_HEAD
#define SIMPLEQ_HEAD_INITIALIZER STAILQ_HEAD_INITIALIZER
#define SIMPLEQ_ENTRY STAILQ_ENTRY
#define SIMPLEQ_INIT STAILQ_INIT
#define SIMPLEQ_EMPTY STAILQ_EMPTY
#define SIMPLEQ_FIRST STAILQ_FIRST
#define SIMPLEQ_NEXT STAILQ_NEXT
#define SIMPLEQ_FOREACH STAILQ_FOREACH
#define SIMPLEQ_INSERT_HEAD STAILQ_INSERT_HEAD
#define SIMPLEQ_INSERT_TAIL STAILQ_INSERT_TAIL
#define SIMPLEQ_INSERT_AFTER STAILQ_INSERT_AFTER
#define SIMPLEQ_REMOVE STAILQ_REMOVE
#define SIMPLEQ_REMOVE_HEAD STAILQ_REMOVE_HEAD

/* Doubly linked queues. */
#define TAILQ_HEAD(name, type) struct name __LINKS(type, tqh_first, tqh_last)
#define TAILQ_HEAD_INITIALIZER(head) {0, &(head).tqh_first}
#define TAILQ_ENTRY(type) struct __LINKS(type, tqe_next, tqe_prev)
#define TAILQ_INIT(head) ((void)(*((head)->tqh_last = &(head)->tqh_first) = 0))
#define TAILQ_EMPTY(head) (!(head)->tqh_first)
#define TAILQ_FIRST(head) ((head)->tqh_first)
#define TAILQ_NEXT(element, link) ((element)->link.tqe_next)
/* A head and an entry have the same layout, so two steps back lead to the pointer to the element before. */
#define __TAILQ_BEFORE(back, name) (*((struct name *)(back))->tqh_last)
#define TAILQ_LAST(head, name) __TAILQ_BEFORE((head)->tqh_last, name)
#define TAILQ_PREV(element, name, link) __TAILQ_BEFORE((element)->link.tqe_prev, name)
#define TAILQ_FOREACH(variable, head, link) __WALK(variable, TAILQ_FIRST(head), TAILQ_NEXT(variable, link))
#define TAILQ_FOREACH_REVERSE(variable, head, name, link)                                                              \
    __WALK(variable, TAILQ_LAST(head, name), TAILQ_PREV(variable, name, link))
#define __TAILQ_PUT(place, element, link, last) __PUT_BOTH(place, element, link.tqe_next, link.tqe_prev, last)
#define TAILQ_INSERT_HEAD(head, element, link) __TAILQ_PUT((head)->tqh_first, element, link, &(head)->tqh_last)
#define TAILQ_INSERT_TAIL(head, element, link) __TAILQ_PUT(*(head)->tqh_last, element, link, &(head)->tqh_last)
#define TAILQ_INSERT_AFTER(head, before, element, link)                                                                \
    __TAILQ_PUT((before)->link.tqe_next, element, link, &(head)->tqh_last)
#define TAILQ_INSERT_BEFORE(after, element, link)                                                                      \
    __TAILQ_PUT(*(after)->link.tqe_prev, element, link, __UNRECORDED(element, link.tqe_prev))
#define TAILQ_REMOVE(head, element, link) __TAKE_BOTH(element, link.tqe_next, link.tqe_prev, &(head)->tqh_last)
#define TAILQ_CONCAT(head, other, link)                                                                                \
    do {                                                                                                               \
        if ((*(head)->tqh_last = (other)->tqh_first)) {                                                                \
            (other)->tqh_first->link.tqe_prev = (head)->tqh_last;                                                      \
            (head)->tqh_last = (other)->tqh_last;                                                                      \
        }                                                                                                              \
        TAILQ_INIT(other);                                                                                             \
    } while (0)

/* Rings, in which the head stands in for the element beyond either end. */
#define CIRCLEQ_HEAD(name, type)                                                                                       \
    struct name {                                                                                                      \
        struct type *cqh_first, *cqh_last;                                                                             \
    }
#define CIRCLEQ_HEAD_INITIALIZER(head) {(void *)&(head), (void *)&(head)}
#define CIRCLEQ_ENTRY(type)                                                                                            \
    struct {                                                                                                           \
        struct type *cqe_next, *cqe_prev;                                                                              \
    }
#define CIRCLEQ_INIT(head) ((void)((head)->cqh_first = (head)->cqh_last = (void *)(head)))
#define CIRCLEQ_EMPTY(head) ((head)->cqh_first == (void *)(head))
#define CIRCLEQ_FIRST(head) ((head)->cqh_first)
#define CIRCLEQ_LAST(head) ((head)->cqh_last)
#define CIRCLEQ_NEXT(element, link) ((element)->link.cqe_next)
#define CIRCLEQ_PREV(element, link) ((element)->link.cqe_prev)
#define __RING_STEP(head, element, end, way) (*((element) == (void *)(head) ? &(head)->end : &(element)->way))
#define __RING_AFTER(head, element, link) __RING_STEP(head, element, cqh_first, link.cqe_next)
#define __RING_BEFORE(head, element, link) __RING_STEP(head, element, cqh_last, link.cqe_prev)
#define __RING_WALK(variable, head, end, way)                                                                          \
    for ((variable) = (head)->end; (variable) != (void *)(head); (variable) = (variable)->way)
#define __RING_LOOP(head, element, end, way) ((element)->way == (void *)(head) ? (head)->end : (element)->way)
#define CIRCLEQ_LOOP_NEXT(head, element, link) __RING_LOOP(head, element, cqh_first, link.cqe_next)
#define CIRCLEQ_LOOP_PREV(head, element, link) __RING_LOOP(head, element, cqh_last, link.cqe_prev)
#define CIRCLEQ_FOREACH(variable, head, link) __RING_WALK(variable, head, cqh_first, link.cqe_next)
#define CIRCLEQ_FOREACH_REVERSE(variable, head, link) __RING_WALK(variable, head, cqh_last, link.cqe_prev)
#define CIRCLEQ_INSERT_AFTER(head, before, element, link)                                                              \
    do {                                                                                                               \
        __typeof__((head)->cqh_first) __left = (void *)(before), __right = __RING_AFTER(head, __left, link);           \
        (element)->link.cqe_prev = __left;                                                                             \
        (element)->link.cqe_next = __right;                                                                            \
        __RING_AFTER(head, __left, link) = __RING_BEFORE(head, __right, link) = (element);                             \
    } while (0)
#define CIRCLEQ_INSERT_BEFORE(head, after, element, link)                                                              \
    CIRCLEQ_INSERT_AFTER(head, (after)->link.cqe_prev, element, link)
#define CIRCLEQ_INSERT_HEAD(head, element, link) CIRCLEQ_INSERT_AFTER(head, head, element, link)
#define CIRCLEQ_INSERT_TAIL(head, element, link) CIRCLEQ_INSERT_AFTER(head, (head)->cqh_last, element, link)
#define CIRCLEQ_REMOVE(head, element, link)                                                                            \
    do {                                                                                                               \
        __typeof__((head)->cqh_first) __left = (element)->link.cqe_prev, __right = (element)->link.cqe_next;           \
        __RING_AFTER(head, __left, link) = __right;                                                                    \
        __RING_BEFORE(head, __right, link) = __left;                                                                   \
    } while (0)
