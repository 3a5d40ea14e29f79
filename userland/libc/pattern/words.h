/* What glob and wordexp share. */
#pragma once

#include <stddef.h>

/* Adds a copy of `word` to a null-terminated vector that starts with `offset` null pointers. With a null `word` it
 * only makes sure that the vector exists. Returns 0 if memory runs out. */
int __append_word(char ***vector, size_t *count, size_t offset, const char *word);
void __free_words(char **vector, size_t count, size_t offset);
