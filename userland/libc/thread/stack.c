/* Stacks of threads. As in glibc, those of ended threads are kept for a while, so a stale pthread_t gives an error. */
#include "thread/thread.h"
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>

#define CACHE_LIMIT (40UL << 20)
#define UNLIMITED_DEFAULT (2UL << 20)
#define LARGEST_STACK (1UL << 46)
#define BLOCK_ALIGNMENT 64UL
#define MINIMAL_ROOM 2048

extern const char __thread_image[], __thread_image_end[];

static struct __lock lists_lock;
/* Both hold only stacks that the library made. The latest is first. */
static struct thread *in_use, *cached;

static size_t whole_pages(size_t size) {
    return (size + PAGE - 1) & -PAGE;
}

size_t __default_stack_size(void) {
    struct rlimit limit;
    if (!__default_attributes.stack_size) {
        getrlimit(RLIMIT_STACK, &limit);
        size_t size = limit.rlim_cur == RLIM_INFINITY ? UNLIMITED_DEFAULT : limit.rlim_cur;
        __default_attributes.stack_size = size < PTHREAD_STACK_MIN ? PTHREAD_STACK_MIN : whole_pages(size);
    }
    return __default_attributes.stack_size;
}

char *__thread_block(struct thread *thread) {
    return (char *)thread - ((char *)&__self - __host_thread_pointer());
}

static char *take_cached(size_t size, size_t guard_size) {
    for (struct thread **link = &cached; *link; link = &(*link)->next) {
        struct thread *old = *link;
        if (old->running_id == 0 && old->stack_size == size && old->guard_size == guard_size) {
            *link = old->next;
            return old->stack;
        }
    }
    return NULL;
}

static char *map_stack(size_t size, size_t guard_size) {
    int protection = guard_size ? PROT_NONE : PROT_READ | PROT_WRITE;
    long stack = RAW_SYSCALL(mmap, NULL, size, protection, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    if (stack < 0)
        return NULL;
    if (!guard_size || RAW_SYSCALL(mprotect, stack + guard_size, size - guard_size, PROT_READ | PROT_WRITE) == 0)
        return (char *)stack;
    RAW_SYSCALL(munmap, stack, size);
    return NULL;
}

static struct thread *place_thread(char *stack, size_t size, size_t guard_size) {
    size_t image_size = __thread_image_end - __thread_image;
    char *block = (char *)((size_t)(stack + size - image_size) & -BLOCK_ALIGNMENT);
    memcpy(block, __thread_image, image_size);
    struct thread *thread = (struct thread *)(block + ((char *)&__self - __host_thread_pointer()));
    thread->stack = stack;
    thread->stack_size = size;
    thread->guard_size = guard_size;
    return thread;
}

/* The lists are changed at once, so that a fork by another thread finds them whole. */
#define PUSH(list, thread) AT_ONCE((thread)->next = (list), (list) = (thread))
#define SET_LINK(thread, to) AT_ONCE_IF((thread) != NULL, (thread)->link = (to))

static void add_to_use(struct thread *thread) {
    thread->link = &in_use;
    AT_ONCE(SET_LINK(in_use, &thread->next), PUSH(in_use, thread));
}

int __allocate_thread(const struct attributes *attributes, struct thread **thread) {
    size_t size = attributes->stack_size ? attributes->stack_size : __default_stack_size();
    if (size < __thread_image_end - __thread_image + MINIMAL_ROOM)
        return EINVAL;
    if (attributes->stack_top) {
        *thread = place_thread(attributes->stack_top - size, size, 0);
        return 0;
    }
    if (size > LARGEST_STACK || attributes->guard_size > LARGEST_STACK)
        return EAGAIN;
    size_t guard_size = whole_pages(attributes->guard_size);
    size = whole_pages(size) + guard_size;
    __lock(&lists_lock);
    char *stack = take_cached(size, guard_size);
    if (stack || (stack = map_stack(size, guard_size))) {
        *thread = place_thread(stack, size, guard_size);
        add_to_use(*thread);
    }
    __unlock(&lists_lock);
    return stack ? 0 : EAGAIN;
}

static void trim_cache(void) {
    size_t kept = 0;
    for (struct thread **link = &cached; *link;) {
        struct thread *old = *link;
        if (kept + old->stack_size > CACHE_LIMIT && old->running_id == 0) {
            *link = old->next;
            RAW_SYSCALL(munmap, old->stack, old->stack_size);
        } else {
            kept += old->stack_size;
            link = &old->next;
        }
    }
}

static void move_to_cache(struct thread *thread) {
    struct thread *after = thread->next;
    AT_ONCE(*thread->link = after, SET_LINK(after, thread->link), PUSH(cached, thread));
    thread->link = NULL;
    thread->is_released = true;
}

void __release_thread(struct thread *thread) {
    thread->is_released = true;
    __lock(&lists_lock);
    if (thread->link)
        move_to_cache(thread);
    trim_cache();
    __unlock(&lists_lock);
}

void __release_other_threads(void) {
    for (struct thread *thread = in_use, *next; thread; thread = next) {
        next = thread->next;
        if (thread != &__self)
            move_to_cache(thread);
    }
    for (struct thread *old = cached; old; old = old->next)
        old->running_id = 0;
}
