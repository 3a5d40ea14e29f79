/* The insides of the threads library. */
#pragma once

#include "internal/at-once.h"
#include "internal/cancel.h"
#include "internal/lock.h"
#include "internal/syscall.h"
#include <bits/sync-calls.h>
#include <pthread.h>
#include <signal.h>
#include <stdbool.h>

#define PAGE 4096UL

/* Makes a bad pointer a segmentation fault, as in glibc, where the kernel would only say EFAULT. */
#define TOUCH(object) ((void)(*(volatile int *)(object) += 0))

/* What a pthread_attr_t holds. */
struct attributes {
    char *stack_top;
    size_t stack_size;
    size_t guard_size;
    unsigned long signal_mask;
    /* The first 64 processors. */
    unsigned long affinity;
    int policy;
    int priority;
    bool is_detached, is_explicit, has_policy, has_priority, has_signal_mask, has_affinity;
};

#define ATTRIBUTES(attr) ((struct attributes *)(attr))

/* What a pthread_t points to. It lies among the thread's own variables, at the top of its stack. */
struct thread {
    /* The kernel clears it when the thread has ended. */
    int running_id;
    int id;
    void *(*start)(void *);
    void *argument;
    void *result;
    unsigned long signal_mask;
    /* Held by the creator until the thread may start. */
    struct __lock start_lock;
    bool is_refused, is_detached, is_exiting, is_released, is_explicit;
    struct thread *joiner;
    struct __cleanup *cleanups;
    /* The stack, with its guard at the bottom. Null for the first thread. */
    char *stack;
    size_t stack_size;
    size_t guard_size;
    struct thread *next;
    /* What points to it in the list of stacks that are in use. */
    struct thread **link;
};

#define THREAD(handle) ((struct thread *)(handle))

extern _Thread_local struct thread __self;
/* Where another thread has its copy of a thread-local variable. */
#define THREAD_LOCAL_OF(thread, variable)                                                                              \
    ((__typeof__(&(variable)))((char *)(thread) + ((char *)&(variable) - (char *)&__self)))

/* The threads that have not begun to exit. */
extern int __thread_count;
extern struct attributes __default_attributes;
/* Set once there are keys. */
extern void (*__destroy_specific_data)(void);

/* The kernel's id of a thread, or zero once it has ended. */
int __thread_id(const struct thread *thread);
size_t __default_stack_size(void);
void __use_fork_hooks(void);

/* Returns an errno. The new thread's variables have their first values. */
int __allocate_thread(const struct attributes *attributes, struct thread **thread);
/* Lets the stack be used again once the thread has ended. */
void __release_thread(struct thread *thread);
/* In the child of a fork. */
void __release_other_threads(void);
char *__thread_block(struct thread *thread);

bool __is_wait_clock(clockid_t clock);
bool __is_valid_time(const struct timespec *time);
bool __is_sharing_value(int shared);
/* Whether the policy has this priority. */
bool __is_priority_of(int policy, int priority);

int __host_thread_id(void);
char *__host_thread_pointer(void);
