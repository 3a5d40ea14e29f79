/* The 48-bit linear congruential generator that POSIX specifies. */
#include <stdlib.h>
#include <string.h>

#define DEFAULT_MULTIPLIER 0x5deece66dUL
#define DEFAULT_ADDEND 0xb
#define LOW_SEED_WORD 0x330e
#define MODULUS (1UL << 48)

static struct drand48_data shared;

static unsigned long join(const unsigned short words[3]) {
    return (unsigned long)words[2] << 32 | (unsigned long)words[1] << 16 | words[0];
}

static unsigned long step(unsigned short state[3], const struct drand48_data *generator) {
    unsigned long multiplier = generator->__init ? generator->__a : DEFAULT_MULTIPLIER;
    unsigned long value = (join(state) * multiplier + (generator->__init ? generator->__c : DEFAULT_ADDEND)) % MODULUS;
    state[0] = value;
    state[1] = value >> 16;
    state[2] = value >> 32;
    return value;
}

/* Each kind of result comes with its own or the generator's state, and with its own or the shared generator. */
#define DEFINE_DRAWS(type, with_state, without_state, from_value)                                                      \
    int with_state##_r(unsigned short state[3], struct drand48_data *generator, type *result) {                        \
        unsigned long value = step(state, generator);                                                                  \
        *result = from_value;                                                                                          \
        return 0;                                                                                                      \
    }                                                                                                                  \
    int without_state##_r(struct drand48_data *generator, type *result) {                                              \
        return with_state##_r(generator->__x, generator, result);                                                      \
    }                                                                                                                  \
    type with_state(unsigned short state[3]) {                                                                         \
        unsigned long value = step(state, &shared);                                                                    \
        return from_value;                                                                                             \
    }                                                                                                                  \
    type without_state(void) {                                                                                         \
        return with_state(shared.__x);                                                                                 \
    }

DEFINE_DRAWS(double, erand48, drand48, (double)value / MODULUS)
DEFINE_DRAWS(long, nrand48, lrand48, value >> 17)
DEFINE_DRAWS(long, jrand48, mrand48, (int)(value >> 16))

int seed48_r(unsigned short seed[3], struct drand48_data *generator) {
    unsigned short fresh[3] = {seed[0], seed[1], seed[2]};
    memcpy(generator->__old_x, generator->__x, sizeof fresh);
    memcpy(generator->__x, fresh, sizeof fresh);
    generator->__init = 0;
    return 0;
}

int srand48_r(long seed, struct drand48_data *generator) {
    return seed48_r((unsigned short[]){LOW_SEED_WORD, seed, seed >> 16}, generator);
}

int lcong48_r(unsigned short parameters[7], struct drand48_data *generator) {
    seed48_r(parameters, generator);
    generator->__a = join(parameters + 3);
    generator->__c = parameters[6];
    generator->__init = 1;
    return 0;
}

unsigned short *seed48(unsigned short seed[3]) {
    seed48_r(seed, &shared);
    return shared.__old_x;
}

void srand48(long seed) {
    srand48_r(seed, &shared);
}

void lcong48(unsigned short parameters[7]) {
    lcong48_r(parameters, &shared);
}
