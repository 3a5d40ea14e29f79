#include "thread/thread.h"
#include <limits.h>
#include <stdlib.h>

#define FIRST_KEYS 32

struct key {
    /* Odd while the key is in use. A value counts only in the generation in which it was set. */
    unsigned long generation;
    void (*destructor)(void *);
};

struct value {
    unsigned long generation;
    void *pointer;
};

static struct key keys[PTHREAD_KEYS_MAX];
static _Thread_local struct value first_values[FIRST_KEYS];
static _Thread_local struct value *later_values;

static bool is_in_use(pthread_key_t key) {
    return key < PTHREAD_KEYS_MAX && keys[key].generation % 2 == 1;
}

static struct value *value_of(pthread_key_t key) {
    return key < FIRST_KEYS ? &first_values[key] : later_values ? &later_values[key - FIRST_KEYS] : NULL;
}

/* Returns whether any destructor ran, since it may have set values again. */
static bool run_destructors(void) {
    bool has_run = false;
    for (pthread_key_t key = 0; key < PTHREAD_KEYS_MAX && value_of(key); key++) {
        void *pointer = pthread_getspecific(key);
        value_of(key)->pointer = NULL;
        if (pointer && keys[key].destructor) {
            keys[key].destructor(pointer);
            has_run = true;
        }
    }
    return has_run;
}

static void destroy_specific_data(void) {
    for (int round = 0; round < PTHREAD_DESTRUCTOR_ITERATIONS && run_destructors();)
        round++;
    free(later_values);
    later_values = NULL;
}

int pthread_key_create(pthread_key_t *key, void (*destructor)(void *)) {
    __destroy_specific_data = destroy_specific_data;
    for (pthread_key_t next = 0; next < PTHREAD_KEYS_MAX; next++) {
        if (keys[next].generation % 2 == 0 && ++keys[next].generation) {
            keys[next].destructor = destructor;
            *key = next;
            return 0;
        }
    }
    return EAGAIN;
}

int pthread_key_delete(pthread_key_t key) {
    if (!is_in_use(key))
        return EINVAL;
    keys[key].generation++;
    return 0;
}

void *pthread_getspecific(pthread_key_t key) {
    struct value *value = key < PTHREAD_KEYS_MAX ? value_of(key) : NULL;
    return value && value->generation == keys[key].generation ? value->pointer : NULL;
}

int pthread_setspecific(pthread_key_t key, const void *pointer) {
    if (!is_in_use(key))
        return EINVAL;
    if (!value_of(key)) {
        later_values = calloc(PTHREAD_KEYS_MAX - FIRST_KEYS, sizeof *later_values);
        if (!later_values)
            return ENOMEM;
    }
    *value_of(key) = (struct value){keys[key].generation, (void *)pointer};
    return 0;
}
