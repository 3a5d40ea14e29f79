#include "internal/signal.h"
#include "thread/thread.h"
#include <string.h>

#define HIGHEST_PRIORITY 99

_Static_assert(sizeof(struct attributes) <= sizeof(pthread_attr_t), "the attributes fit their type");

struct attributes __default_attributes = {.guard_size = PAGE};

bool __is_priority_of(int policy, int priority) {
    return policy == SCHED_FIFO || policy == SCHED_RR ? priority >= 1 && priority <= HIGHEST_PRIORITY : priority == 0;
}

int pthread_attr_init(pthread_attr_t *attr) {
    *ATTRIBUTES(attr) = (struct attributes){.guard_size = PAGE};
    return 0;
}

int pthread_attr_destroy(pthread_attr_t *attr) {
    (void)attr;
    return 0;
}

int pthread_attr_getdetachstate(const pthread_attr_t *attr, int *state) {
    *state = ATTRIBUTES(attr)->is_detached;
    return 0;
}

int pthread_attr_setdetachstate(pthread_attr_t *attr, int state) {
    if (state != PTHREAD_CREATE_JOINABLE && state != PTHREAD_CREATE_DETACHED)
        return EINVAL;
    ATTRIBUTES(attr)->is_detached = state;
    return 0;
}

int pthread_attr_getguardsize(const pthread_attr_t *attr, size_t *size) {
    *size = ATTRIBUTES(attr)->guard_size;
    return 0;
}

int pthread_attr_setguardsize(pthread_attr_t *attr, size_t size) {
    ATTRIBUTES(attr)->guard_size = size;
    return 0;
}

int pthread_attr_getschedparam(const pthread_attr_t *attr, struct sched_param *param) {
    param->sched_priority = ATTRIBUTES(attr)->priority;
    return 0;
}

int pthread_attr_setschedparam(pthread_attr_t *attr, const struct sched_param *param) {
    if (!__is_priority_of(ATTRIBUTES(attr)->policy, param->sched_priority))
        return EINVAL;
    ATTRIBUTES(attr)->priority = param->sched_priority;
    ATTRIBUTES(attr)->has_priority = true;
    return 0;
}

int pthread_attr_getschedpolicy(const pthread_attr_t *attr, int *policy) {
    *policy = ATTRIBUTES(attr)->policy;
    return 0;
}

int pthread_attr_setschedpolicy(pthread_attr_t *attr, int policy) {
    if (policy != SCHED_OTHER && policy != SCHED_FIFO && policy != SCHED_RR)
        return EINVAL;
    ATTRIBUTES(attr)->policy = policy;
    ATTRIBUTES(attr)->has_policy = true;
    return 0;
}

int pthread_attr_getinheritsched(const pthread_attr_t *attr, int *inherit) {
    *inherit = ATTRIBUTES(attr)->is_explicit;
    return 0;
}

int pthread_attr_setinheritsched(pthread_attr_t *attr, int inherit) {
    if (inherit != PTHREAD_INHERIT_SCHED && inherit != PTHREAD_EXPLICIT_SCHED)
        return EINVAL;
    ATTRIBUTES(attr)->is_explicit = inherit;
    return 0;
}

int pthread_attr_getscope(const pthread_attr_t *attr, int *scope) {
    (void)attr;
    *scope = PTHREAD_SCOPE_SYSTEM;
    return 0;
}

int pthread_attr_setscope(pthread_attr_t *attr, int scope) {
    (void)attr;
    return scope == PTHREAD_SCOPE_SYSTEM ? 0 : scope == PTHREAD_SCOPE_PROCESS ? ENOTSUP : EINVAL;
}

int pthread_attr_getstackaddr(const pthread_attr_t *attr, void **top) {
    *top = ATTRIBUTES(attr)->stack_top;
    return 0;
}

int pthread_attr_setstackaddr(pthread_attr_t *attr, void *top) {
    ATTRIBUTES(attr)->stack_top = top;
    return 0;
}

int pthread_attr_getstacksize(const pthread_attr_t *attr, size_t *size) {
    *size = ATTRIBUTES(attr)->stack_size ? ATTRIBUTES(attr)->stack_size : __default_stack_size();
    return 0;
}

int pthread_attr_setstacksize(pthread_attr_t *attr, size_t size) {
    if (size < PTHREAD_STACK_MIN)
        return EINVAL;
    ATTRIBUTES(attr)->stack_size = size;
    return 0;
}

int pthread_attr_getstack(const pthread_attr_t *attr, void **stack, size_t *size) {
    *size = ATTRIBUTES(attr)->stack_size;
    *stack = ATTRIBUTES(attr)->stack_top - *size;
    return 0;
}

int pthread_attr_setstack(pthread_attr_t *attr, void *stack, size_t size) {
    int error = pthread_attr_setstacksize(attr, size);
    return error ? error : pthread_attr_setstackaddr(attr, (char *)stack + size);
}

int pthread_attr_getaffinity_np(const pthread_attr_t *attr, size_t size, cpu_set_t *set) {
    const struct attributes *attributes = ATTRIBUTES(attr);
    memset(set, attributes->has_affinity ? 0 : -1, size);
    if (attributes->has_affinity)
        memcpy(set, &attributes->affinity, size < sizeof(long) ? size : sizeof(long));
    return 0;
}

int pthread_attr_setaffinity_np(pthread_attr_t *attr, size_t size, const cpu_set_t *set) {
    struct attributes *attributes = ATTRIBUTES(attr);
    attributes->has_affinity = set && size;
    attributes->affinity = 0;
    if (set)
        memcpy(&attributes->affinity, set, size < sizeof(long) ? size : sizeof(long));
    return 0;
}

int pthread_attr_getsigmask_np(const pthread_attr_t *attr, sigset_t *mask) {
    *mask = (sigset_t){{ATTRIBUTES(attr)->signal_mask}};
    return ATTRIBUTES(attr)->has_signal_mask ? 0 : PTHREAD_ATTR_NO_SIGMASK_NP;
}

int pthread_attr_setsigmask_np(pthread_attr_t *attr, const sigset_t *mask) {
    ATTRIBUTES(attr)->has_signal_mask = mask != NULL;
    ATTRIBUTES(attr)->signal_mask = mask ? mask->__val[0] & ~RESERVED_SIGNALS : 0;
    return 0;
}

int pthread_getattr_default_np(pthread_attr_t *attr) {
    __default_stack_size();
    *ATTRIBUTES(attr) = __default_attributes;
    return 0;
}

int pthread_setattr_default_np(const pthread_attr_t *attr) {
    struct attributes wanted = *ATTRIBUTES(attr);
    if (wanted.stack_top)
        return EINVAL;
    pthread_attr_getstacksize(attr, &wanted.stack_size);
    __default_attributes = wanted;
    return 0;
}
