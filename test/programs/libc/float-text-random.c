/* Sums up the text of many doubles, and what strtod and strtof make of it. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static uint64_t state = 1;

static uint64_t next(void) {
    state ^= state << 13;
    state ^= state >> 7;
    return state ^= state << 17;
}

static double draw(int kind) {
    uint64_t bits = next() & ~(1UL << 52);
    double value;
    memcpy(&value, &bits, sizeof value);
    return kind == 0 ? value : kind == 1 ? (double)(bits % 100000) / (1 << (bits >> 60)) : bits % 1000000 * 5.0;
}

int main(void) {
    const char *formats[] = {"%.*f", "%.*e", "%.*g", "%#.*g", "%.*a"};
    for (int format = 0; format < 5; format++) {
        for (int kind = 0; kind < 3; kind++) {
            uint64_t text_sum = 0, value_sum = 0;
            for (int round = 0; round < 1000; round++) {
                char text[400];
                double value = draw(kind);
                sprintf(text, formats[format], (int)(next() % (kind ? 7 : 20)), value);
                for (char *at = text; *at; at++)
                    text_sum = text_sum * 31 + *at;
                double parsed[] = {strtod(text, NULL), strtof(text, NULL)};
                uint64_t bits[2];
                memcpy(bits, parsed, sizeof bits);
                value_sum = value_sum * 31 + bits[0] + 7 * bits[1];
            }
            printf("%s %d %lx %lx\n", formats[format], kind, text_sum, value_sum);
        }
    }
}
