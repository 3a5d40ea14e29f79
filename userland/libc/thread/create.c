#include "internal/signal.h"
#include "thread/notify.h"
#include "thread/thread.h"
#include <stdlib.h>

#define THREAD_FLAGS                                                                                                   \
    (CLONE_VM | CLONE_FS | CLONE_FILES | CLONE_SIGHAND | CLONE_THREAD | CLONE_SYSVSEM | CLONE_SETTLS |                 \
     CLONE_PARENT_SETTID | CLONE_CHILD_CLEARTID)

/* What the kernel finds at a new thread's stack pointer. */
struct launch {
    void (*function)(void);
    void *argument;
};

_Thread_local struct thread __self;
int __thread_count = 1;
void (*__destroy_specific_data)(void);

pthread_t pthread_self(void) {
    return (pthread_t)&__self;
}

int pthread_equal(pthread_t first, pthread_t second) {
    return first == second;
}

int __thread_id(const struct thread *thread) {
    return thread == &__self ? __host_thread_id() : thread->running_id;
}

static void set_signal_mask(const unsigned long *mask, unsigned long *old_mask) {
    RAW_SYSCALL(rt_sigprocmask, SIG_SETMASK, mask, old_mask, KERNEL_SET_SIZE);
}

void pthread_exit(void *result) {
    struct thread *self = &__self;
    __cancellation.is_disabled = true;
    self->result = result;
    while (self->cleanups)
        __cleanup_pop(self->cleanups, true);
    if (__destroy_specific_data)
        __destroy_specific_data();
    if (--__thread_count == 0)
        exit(0);
    unsigned long all = ~RESERVED_SIGNALS;
    RAW_SYSCALL(rt_sigprocmask, SIG_BLOCK, &all, NULL, KERNEL_SET_SIZE);
    /* Only the later of this and pthread_detach releases the thread. */
    if (AT_ONCE(self->is_exiting = true, self->is_detached))
        __release_thread(self);
    for (;;)
        RAW_SYSCALL(exit, 0);
}

static void start_thread(void) {
    struct thread *self = &__self;
    self->id = self->running_id;
    __lock(&self->start_lock);
    __unlock(&self->start_lock);
    if (self->is_refused)
        RAW_SYSCALL(exit, 0);
    set_signal_mask(&self->signal_mask, NULL);
    void *result = self->start(self->argument);
    /* Handlers that were pushed and never popped lay in frames that are gone. */
    self->cleanups = NULL;
    pthread_exit(result);
}

static int apply_scheduling(int id, const struct attributes *attributes) {
    int error = 0;
    if (attributes->has_affinity)
        error = -RAW_SYSCALL(sched_setaffinity, id, sizeof attributes->affinity, &attributes->affinity);
    if (error || !attributes->is_explicit || !(attributes->has_policy || attributes->has_priority))
        return error;
    struct sched_param param = {attributes->priority};
    if (!attributes->has_priority)
        RAW_SYSCALL(sched_getparam, 0, &param);
    int policy = attributes->has_policy ? attributes->policy : RAW_SYSCALL(sched_getscheduler, 0);
    return -RAW_SYSCALL(sched_setscheduler, id, policy, &param);
}

static int launch_thread(struct thread *thread, const struct attributes *attributes) {
    char *block = __thread_block(thread);
    struct launch *launch = (struct launch *)block - 1;
    *launch = (struct launch){start_thread, NULL};
    bool has_gate = attributes->has_affinity || attributes->is_explicit;
    if (has_gate)
        __lock(&thread->start_lock);
    int id = RAW_SYSCALL(clone, THREAD_FLAGS, launch, &thread->running_id, &thread->running_id, block);
    if (id < 0)
        return EAGAIN;
    if (!has_gate)
        return 0;
    int error = apply_scheduling(id, attributes);
    thread->is_refused = error != 0;
    __unlock(&thread->start_lock);
    if (error)
        RAW_SYSCALL(pthread_join, &thread->running_id, id, NULL, 0);
    return error;
}

void __become_threaded(void) {
    if (__is_threaded)
        return;
    __self.id = __self.running_id = RAW_SYSCALL(set_tid_address, &__self.running_id);
    __use_fork_hooks();
    __is_threaded = true;
}

int pthread_create(pthread_t *handle, const pthread_attr_t *attr, void *(*start)(void *), void *argument) {
    const struct attributes *attributes = attr ? ATTRIBUTES(attr) : &__default_attributes;
    __become_threaded();
    struct thread *thread;
    int error = __allocate_thread(attributes, &thread);
    if (error)
        return error;
    thread->start = start;
    thread->argument = argument;
    thread->is_detached = attributes->is_detached;
    thread->is_explicit = attributes->is_explicit;
    *handle = (pthread_t)thread;

    /* The new thread takes no signal until it is set up. */
    unsigned long all = -1, own_mask;
    RAW_SYSCALL(rt_sigprocmask, SIG_BLOCK, &all, &own_mask, KERNEL_SET_SIZE);
    thread->signal_mask = (attributes->has_signal_mask ? attributes->signal_mask : own_mask) & ~RESERVED_SIGNALS;
    __thread_count++;
    error = launch_thread(thread, attributes);
    if (error) {
        __thread_count--;
        __release_thread(thread);
    }
    set_signal_mask(&own_mask, NULL);
    return error;
}
