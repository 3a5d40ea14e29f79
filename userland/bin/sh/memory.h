#pragma once

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

/* Memory that is given back all at once, so that an error can jump out of any depth. */
struct arena {
    struct block *newest;
    int holders;
};

/* For what one command needs while it runs. */
extern struct arena scratch;

void *resize(void *memory, size_t size);
char *duplicate(const char *string);
/* The memory is zeroed. */
void *allocate(struct arena *arena, size_t size);
char *copy_into(struct arena *arena, const char *string, size_t length);
/* Frees all that is newer than `mark`, which is an earlier value of `newest`. */
void release_to(struct arena *arena, struct block *mark);
struct arena *new_arena(void);
void drop_arena(struct arena *arena);

/* A string that grows. It starts as all zeros. */
struct text {
    char *bytes;
    size_t length, capacity;
};

void add_char(struct text *text, char c);
void add_bytes(struct text *text, const char *bytes, size_t count);
void add_string(struct text *text, const char *string);
void add_formatted(struct text *text, const char *format, va_list values);
/* Moves the string into the arena, and leaves the text empty. */
char *finish_text(struct text *text, struct arena *arena);
/* The result is scratch memory. */
char *formatted(const char *format, ...);
char *single_quoted(const char *string);

/* Strings in scratch memory. `items` ends with a null pointer. */
struct strings {
    char **items;
    int count, capacity;
};

struct strings no_strings(void);
void add_item(struct strings *strings, char *item);

/* Records in the order of their names. Each record starts with its `char *name`. */
struct table {
    void **records;
    int count;
};

void *find_record(const struct table *table, const char *name);
/* Adds a zeroed record if there is none. */
void *ensure_record(struct table *table, const char *name, size_t size);
void remove_record(struct table *table, const char *name);
