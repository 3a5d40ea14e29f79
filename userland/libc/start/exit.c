#include "internal/exit.h"
#include "internal/lock.h"
#include "internal/syscall.h"
#include "internal/traits.h"
#include <stdbool.h>
#include <stdlib.h>

#define HANDLERS_PER_BLOCK 32

/* A handler from atexit takes no arguments, and ignores these. */
typedef void exit_handler(int status, void *argument);

struct registration {
    exit_handler *handler;
    void *argument;
};

struct handler_block {
    struct handler_block *older;
    int count;
    struct registration entries[HANDLERS_PER_BLOCK];
};

/* POSIX promises room for the first block, so it is not allocated. */
struct handler_stack {
    struct handler_block *newest;
    struct handler_block first;
};

/* The linker makes this table. */
extern void (*const __destructors[])(void);

void (*__stdio_finisher)(void);

static struct handler_stack exit_handlers, quick_exit_handlers;
static struct __lock handlers_lock;

static int push_handler(struct handler_stack *stack, exit_handler *handler, void *argument) {
    __lock(&handlers_lock);
    struct handler_block *block = stack->newest ?: &stack->first;
    if (block->count == HANDLERS_PER_BLOCK) {
        struct handler_block *full = block;
        if ((block = calloc(1, sizeof *block)))
            block->older = full;
    }
    if (block) {
        block->entries[block->count++] = (struct registration){handler, argument};
        stack->newest = block;
    }
    __unlock(&handlers_lock);
    return block ? 0 : -1;
}

static bool pop_handler(struct handler_stack *stack, struct registration *entry) {
    __lock(&handlers_lock);
    struct handler_block *block = stack->newest;
    if (block) {
        *entry = block->entries[--block->count];
        if (block->count == 0) {
            stack->newest = block->older;
            /* The oldest block is not on the heap. */
            if (block->older)
                free(block);
        }
    }
    __unlock(&handlers_lock);
    return block != NULL;
}

/* A handler may register another, or call exit itself. */
static void run_handlers(struct handler_stack *stack, int status) {
    struct registration entry;
    while (pop_handler(stack, &entry))
        entry.handler(status, entry.argument);
}

/* Only a program that registers a handler links the code that runs them. */
static void (*handler_runner)(struct handler_stack *stack, int status);

int on_exit(exit_handler *handler, void *argument) {
    handler_runner = run_handlers;
    return push_handler(&exit_handlers, handler, argument);
}

int atexit(void (*handler)(void)) {
    return on_exit((exit_handler *)handler, NULL);
}

int at_quick_exit(void (*handler)(void)) {
    return push_handler(&quick_exit_handlers, (exit_handler *)handler, NULL);
}

TRAIT(exitsWithoutFlushing) void quick_exit(int status) {
    run_handlers(&quick_exit_handlers, status);
    for (;;)
        RAW_SYSCALL(exit_group, status);
}

TRAIT(exits) void exit(int status) {
    static int destructors_run;
    if (handler_runner)
        handler_runner(&exit_handlers, status);
    while (__destructors[destructors_run])
        __destructors[destructors_run++]();
    if (__stdio_finisher)
        __stdio_finisher();
    for (;;)
        RAW_SYSCALL(exit_group, status);
}
