#include <stdio.h>

#define LIMIT 5000000
#define SIDE 300
#define COUNT 12000

static char composite[LIMIT];
static double a[SIDE][SIDE], b[SIDE][SIDE], product[SIDE][SIDE];

static int sieve(void) {
    int primes = 0;
    for (int i = 2; i < LIMIT; i++) {
        if (composite[i])
            continue;
        primes++;
        for (int j = 2 * i; j < LIMIT; j += i)
            composite[j] = 1;
    }
    return primes;
}

static double multiply(void) {
    for (int i = 0; i < SIDE; i++)
        for (int j = 0; j < SIDE; j++)
            a[i][j] = b[j][i] = i - j;
    for (int i = 0; i < SIDE; i++)
        for (int j = 0; j < SIDE; j++)
            for (int k = 0; k < SIDE; k++)
                product[i][j] += a[i][k] * b[k][j];
    return product[7][11];
}

static int insertion_sort(void) {
    int values[COUNT];
    for (int i = 0; i < COUNT; i++) {
        int value = i * 7919 % 10007, j = i;
        for (; j > 0 && values[j - 1] > value; j--)
            values[j] = values[j - 1];
        values[j] = value;
    }
    return values[COUNT / 2];
}

int main(void) {
    for (int round = 0; round < 4; round++)
        printf("%d %g %d\n", sieve(), multiply(), insertion_sort());
    return 0;
}
