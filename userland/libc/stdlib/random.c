/* glibc's sequences. A generator adds two entries of a table, which lie a fixed distance apart. The word before the
 * table records its type and position, so that setstate can take it up again. */
#include "internal/lock.h"
#include "internal/syscall.h"
#include <stdlib.h>

#define TYPE_COUNT 5
#define DEFAULT_DEGREE 31
#define MINIMAL_STANDARD_MULTIPLIER 16807
#define WARM_UP_ROUNDS 10
#define CONGRUENTIAL_STEP(state) ((unsigned int)(state) * 1103515245 + 12345)

/* Type 0 has no table, and is a linear congruential generator. */
static const struct {
    size_t bytes;
    int degree, separation;
} types[TYPE_COUNT] = {{8, 0, 0}, {32, 7, 3}, {64, 15, 1}, {128, DEFAULT_DEGREE, 3}, {256, 63, 1}};

static struct random_data shared;
static struct __lock shared_lock;

static int next_value(struct random_data *generator) {
    if (generator->rand_type == 0)
        return *generator->state = CONGRUENTIAL_STEP(*generator->state) & RAND_MAX;
    int *front = generator->fptr, *rear = generator->rptr, *end = generator->end_ptr;
    unsigned int sum = *front += (unsigned int)*rear;
    generator->fptr = front + 1 < end ? front + 1 : generator->state;
    generator->rptr = rear + 1 < end ? rear + 1 : generator->state;
    return sum >> 1;
}

int random_r(struct random_data *generator, int *result) {
    if (!generator || !result)
        return __fail(EINVAL);
    *result = next_value(generator);
    return 0;
}

int srandom_r(unsigned int seed, struct random_data *generator) {
    if (!generator || (unsigned int)generator->rand_type >= TYPE_COUNT)
        return __fail(EINVAL);
    int *table = generator->state;
    table[0] = seed ?: 1;
    for (int index = 1; index < generator->rand_deg; index++) {
        int word = (long)table[index - 1] * MINIMAL_STANDARD_MULTIPLIER % RAND_MAX;
        table[index] = word < 0 ? word + RAND_MAX : word;
    }
    generator->fptr = table + generator->rand_sep;
    generator->rptr = table;
    for (int round = 0; round < WARM_UP_ROUNDS * generator->rand_deg; round++)
        next_value(generator);
    return 0;
}

static void record_position(struct random_data *generator) {
    if (generator->state)
        generator->state[-1] = TYPE_COUNT * (generator->rptr - generator->state) + generator->rand_type;
}

static void switch_table(struct random_data *generator, char *state, int type, int position) {
    int *table = (int *)state + 1, degree = types[type].degree, separation = types[type].separation;
    record_position(generator);
    *generator = (struct random_data){table + (degree ? (position + separation) % degree : 0),
                                      table + position,
                                      table,
                                      type,
                                      degree,
                                      separation,
                                      table + degree};
}

int initstate_r(unsigned int seed, char *state, size_t size, struct random_data *generator) {
    int type = TYPE_COUNT - 1;
    while (type >= 0 && size < types[type].bytes)
        type--;
    if (!generator || type < 0)
        return __fail(EINVAL);
    switch_table(generator, state, type, 0);
    srandom_r(seed, generator);
    record_position(generator);
    return 0;
}

int setstate_r(char *state, struct random_data *generator) {
    if (!state || !generator || *(int *)state < 0)
        return __fail(EINVAL);
    record_position(generator);
    switch_table(generator, state, *(int *)state % TYPE_COUNT, *(int *)state / TYPE_COUNT);
    return 0;
}

/* Takes the lock, and returns the table in use. */
static char *lock_shared(void) {
    static int default_state[DEFAULT_DEGREE + 1];
    __lock(&shared_lock);
    if (!shared.state)
        initstate_r(1, (char *)default_state, sizeof default_state, &shared);
    return (char *)(shared.state - 1);
}

int rand(void) {
    if (!__is_threaded && shared.state)
        return next_value(&shared);
    lock_shared();
    int value = next_value(&shared);
    __unlock(&shared_lock);
    return value;
}

long random(void) {
    return rand();
}

void srandom(unsigned int seed) {
    lock_shared();
    srandom_r(seed, &shared);
    __unlock(&shared_lock);
}

char *initstate(unsigned int seed, char *state, size_t size) {
    char *previous = lock_shared();
    int result = initstate_r(seed, state, size, &shared);
    __unlock(&shared_lock);
    return result < 0 ? NULL : previous;
}

char *setstate(char *state) {
    char *previous = lock_shared();
    int result = setstate_r(state, &shared);
    __unlock(&shared_lock);
    return result < 0 ? NULL : previous;
}

/* Eleven bits from one step, and ten from each of two more. */
int rand_r(unsigned int *seed) {
    unsigned int first = CONGRUENTIAL_STEP(*seed), second = CONGRUENTIAL_STEP(first);
    unsigned int third = *seed = CONGRUENTIAL_STEP(second);
    return (first >> 16 & 0x7ff) << 20 | (second >> 16 & 0x3ff) << 10 | (third >> 16 & 0x3ff);
}

void arc4random_buf(void *buffer, size_t size) {
    for (size_t done = 0; done < size;) {
        long count = RAW_SYSCALL(getrandom, (char *)buffer + done, size - done, 0);
        if (count < 0 && count != -EINTR)
            abort();
        done += count < 0 ? 0 : count;
    }
}

unsigned int arc4random(void) {
    unsigned int value;
    arc4random_buf(&value, sizeof value);
    return value;
}

/* Values from the incomplete last round of the bound would favour small results. */
unsigned int arc4random_uniform(unsigned int bound) {
    if (bound <= 1)
        return 0;
    unsigned int incomplete = -bound % bound, value = arc4random();
    while (value < incomplete)
        value = arc4random();
    return value % bound;
}

ALIAS(srand, srandom);
