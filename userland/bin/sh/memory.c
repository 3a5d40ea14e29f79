#include "shell.h"

struct block {
    struct block *older;
    long bytes[];
};

struct arena scratch;

void *resize(void *memory, size_t size) {
    void *moved = realloc(memory, size);
    if (!moved)
        fail("Out of space");
    return moved;
}

char *duplicate(const char *string) {
    return string ? strcpy(resize(NULL, strlen(string) + 1), string) : NULL;
}

void *allocate(struct arena *arena, size_t size) {
    struct block *block = resize(NULL, sizeof *block + size);
    block->older = arena->newest;
    arena->newest = block;
    return memset(block->bytes, 0, size);
}

char *copy_into(struct arena *arena, const char *string, size_t length) {
    char *copy = allocate(arena, length + 1);
    return length ? memcpy(copy, string, length) : copy;
}

void release_to(struct arena *arena, struct block *mark) {
    while (arena->newest != mark) {
        struct block *block = arena->newest;
        arena->newest = block->older;
        free(block);
    }
}

struct arena *new_arena(void) {
    struct arena *arena = resize(NULL, sizeof *arena);
    *arena = (struct arena){.holders = 1};
    return arena;
}

void drop_arena(struct arena *arena) {
    if (!arena || --arena->holders > 0)
        return;
    release_to(arena, NULL);
    free(arena);
}

static void make_room(struct text *text, size_t count) {
    if (text->length + count < text->capacity)
        return;
    size_t capacity = 2 * (text->length + count) + 32;
    text->bytes = resize(text->bytes, capacity);
    text->capacity = capacity;
}

void add_char(struct text *text, char c) {
    make_room(text, 1);
    text->bytes[text->length++] = c;
}

void add_bytes(struct text *text, const char *bytes, size_t count) {
    make_room(text, count);
    memcpy(text->bytes + text->length, bytes, count);
    text->length += count;
}

void add_string(struct text *text, const char *string) {
    add_bytes(text, string, strlen(string));
}

void add_formatted(struct text *text, const char *format, va_list values) {
    va_list again;
    va_copy(again, values);
    int length = vsnprintf(NULL, 0, format, values);
    if (length > 0) {
        make_room(text, length);
        text->length += vsnprintf(text->bytes + text->length, length + 1, format, again);
    }
    va_end(again);
}

char *finish_text(struct text *text, struct arena *arena) {
    char *string = copy_into(arena, text->bytes, text->length);
    free(text->bytes);
    *text = (struct text){0};
    return string;
}

char *formatted(const char *format, ...) {
    struct text text = {0};
    va_list values;
    va_start(values, format);
    add_formatted(&text, format, values);
    va_end(values);
    return finish_text(&text, &scratch);
}

char *single_quoted(const char *string) {
    struct text text = {0};
    do {
        int plain = strcspn(string, "'"), quotes = strspn(string + plain, "'");
        add_string(&text, formatted("'%.*s'", plain, string));
        if (quotes)
            add_string(&text, formatted("\"%.*s\"", quotes, string + plain));
        string += plain + quotes;
    } while (*string);
    return finish_text(&text, &scratch);
}

struct strings no_strings(void) {
    enum { FIRST_CAPACITY = 8 };
    return (struct strings){allocate(&scratch, FIRST_CAPACITY * sizeof(char *)), 0, FIRST_CAPACITY};
}

void add_item(struct strings *strings, char *item) {
    if (strings->count + 1 == strings->capacity) {
        strings->capacity *= 2;
        char **larger = allocate(&scratch, strings->capacity * sizeof *larger);
        strings->items = memcpy(larger, strings->items, strings->count * sizeof *larger);
    }
    strings->items[strings->count++] = item;
}

/* Where the name is, or else where it belongs. */
static bool locate(const struct table *table, const char *name, int *index) {
    int low = 0, high = table->count;
    while (low < high) {
        *index = (low + high) / 2;
        int order = strcmp(name, *(char **)table->records[*index]);
        if (order == 0)
            return true;
        if (order < 0)
            high = *index;
        else
            low = *index + 1;
    }
    *index = low;
    return false;
}

void *find_record(const struct table *table, const char *name) {
    int index;
    return locate(table, name, &index) ? table->records[index] : NULL;
}

void *ensure_record(struct table *table, const char *name, size_t size) {
    int index;
    if (locate(table, name, &index))
        return table->records[index];
    char **record = memset(resize(NULL, size), 0, size);
    *record = duplicate(name);
    table->records = resize(table->records, (table->count + 1) * sizeof(void *));
    memmove(table->records + index + 1, table->records + index, (table->count++ - index) * sizeof(void *));
    return table->records[index] = record;
}

void remove_record(struct table *table, const char *name) {
    int index;
    if (!locate(table, name, &index))
        return;
    free(*(char **)table->records[index]);
    free(table->records[index]);
    memmove(table->records + index, table->records + index + 1, (--table->count - index) * sizeof(void *));
}
