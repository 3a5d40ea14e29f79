#include <stdio.h>
#include <stdlib.h>

static void show(void) {
    for (int index = 0; index < 4; index++)
        printf("%ld ", random());
    printf("%d\n", rand());
}

int main(void) {
    static int tables[5][64];
    unsigned int seeds[] = {0, 42, 2147483647, 2147483648, 4294967295}, own = 7;
    show();
    for (int index = 0; index < 5; index++) {
        srand(seeds[index]);
        show();
    }
    char *original = NULL;
    for (int index = 0; index < 5; index++) {
        char *previous = initstate(9, (char *)tables[index], index ? 16 << index : 8);
        original = original ?: previous;
        show();
    }
    for (int index = 0; index < 5; index++) {
        setstate((char *)tables[index]);
        show();
    }
    setstate(original);
    show();
    for (int index = 0; index < 3; index++)
        printf("%d %.17g\n", rand_r(&own), drand48());
    srand48(-5);
    printf("%ld\n", lrand48());
    printf("%ld\n", mrand48());
    unsigned short state[7] = {1, 2, 3, 4, 5, 6, 7};
    printf("%d\n", seed48(state)[1]);
    printf("%ld\n", nrand48(state));
    lcong48(state);
    printf("%ld %.17g\n", jrand48(state), drand48());
}
