#include "pattern/words.h"
#include <stdlib.h>
#include <string.h>

int __append_word(char ***vector, size_t *count, size_t offset, const char *word) {
    char **words = reallocarray(*vector, offset + *count + 2, sizeof *words);
    if (!words)
        return 0;
    if (!*vector)
        memset(words, 0, (offset + 1) * sizeof *words);
    *vector = words;
    if (word) {
        char *copy = strdup(word);
        words[offset + (*count)++] = copy;
        if (!copy)
            return 0;
    }
    words[offset + *count] = NULL;
    return 1;
}

void __free_words(char **vector, size_t count, size_t offset) {
    for (size_t i = 0; vector && i < count; i++)
        free(vector[offset + i]);
    free(vector);
}
