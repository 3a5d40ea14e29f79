#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define BUCKETS 1024

static char table[BUCKETS][32];

static unsigned hash(const char *word) {
    unsigned value = 5381;
    while (*word)
        value = value * 33 + *word++;
    return value;
}

static void reverse(char *word) {
    for (char *last = word + strlen(word) - 1; word < last; word++, last--) {
        char kept = *word;
        *word = *last;
        *last = kept;
    }
}

int main(void) {
    const char *text = "The quick brown fox jumps over the lazy dog while several other animals watch quietly ";
    long repeats = 0;
    for (int round = 0; round < 500000; round++) {
        char word[32];
        int length = 0;
        for (const char *next = text + round % 7; *next; next++) {
            if (isalpha(*next)) {
                word[length++] = tolower(*next);
                continue;
            }
            word[length] = '\0';
            length = 0;
            reverse(word);
            char *slot = table[hash(word) % BUCKETS];
            if (strcmp(slot, word) == 0)
                repeats++;
            else
                strcpy(slot, word);
        }
    }
    printf("%ld\n", repeats);
    return 0;
}
