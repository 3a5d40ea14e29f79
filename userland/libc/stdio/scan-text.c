/* %c, %s and %[, between narrow and wide in any combination. */
#include "internal/characters.h"
#include "stdio/scan.h"
#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define FIRST_CAPACITY 100

/* The part of the format between the brackets. */
struct scan_set {
    const char *start, *end;
    bool is_inverted;
};

struct destination {
    char *bytes;
    size_t length, capacity; /* Only `%m` has a limit. */
    bool is_wide;
    mbstate_t state;
};

static bool parse_set(struct scanner *scanner, struct scan_set *set) {
    size_t step = FORMAT_STEP(scanner);
    set->is_inverted = FORMAT_UNIT(scanner, scanner->format) == '^';
    set->start = scanner->format + (set->is_inverted ? step : 0);
    for (set->end = set->start; set->end == set->start || FORMAT_UNIT(scanner, set->end) != ']'; set->end += step)
        if (FORMAT_UNIT(scanner, set->end) == '\0')
            return false;
    scanner->format = set->end + step;
    return true;
}

static bool is_in_set(const struct scanner *scanner, const struct scan_set *set, int c) {
    size_t step = FORMAT_STEP(scanner);
    for (const char *at = set->start; at < set->end; at += step) {
        int low = FORMAT_UNIT(scanner, at), high = low;
        if (low == '-' && at > set->start && at + step < set->end &&
            FORMAT_UNIT(scanner, at - step) <= FORMAT_UNIT(scanner, at + step)) {
            low = FORMAT_UNIT(scanner, at - step);
            high = FORMAT_UNIT(scanner, at + step);
        }
        if (c >= low && c <= high)
            return !set->is_inverted;
    }
    return set->is_inverted;
}

static bool store(struct destination *destination, const void *bytes, size_t size) {
    if (destination->length + size > destination->capacity) {
        char *larger = realloc(destination->bytes, destination->capacity = 2 * destination->length + FIRST_CAPACITY);
        if (!larger)
            return false;
        destination->bytes = larger;
    }
    memcpy(destination->bytes + destination->length, bytes, size);
    destination->length += size;
    return true;
}

static bool store_character(const struct scanner *scanner, struct destination *destination, int c) {
    char bytes[MB_LEN_MAX];
    wchar_t wide = c;
    if (destination->is_wide == (scanner->next_wide != NULL))
        return store(destination, &wide, FORMAT_STEP(scanner));
    if (!destination->is_wide) {
        size_t size = wcrtomb(bytes, wide, &destination->state);
        return size != (size_t)-1 && store(destination, bytes, size);
    }
    bytes[0] = c;
    size_t size = mbrtowc(&wide, bytes, 1, &destination->state);
    return size == (size_t)-2 || (size != (size_t)-1 && store(destination, &wide, sizeof wide));
}

static enum scan_outcome take_run(struct scanner *scanner, struct conversion *conversion, const struct scan_set *set,
                                  struct destination *destination) {
    int letter = AS_SMALL_LETTER(conversion->letter), c = __scan_peek(scanner);
    long start = scanner->consumed;
    if (c == EOF)
        return SCAN_OUT_OF_INPUT;
    while (c != EOF && (letter == 's' ? !__scan_is_space(scanner, c) : letter == 'c' || is_in_set(scanner, set, c))) {
        if (conversion->is_wanted && !store_character(scanner, destination, c))
            return SCAN_MISMATCHED;
        __scan_skip(scanner);
        // The width counts whole characters.
        c = destination->state.__count > 0 || --conversion->width > 0 ? __scan_peek(scanner) : EOF;
    }
    if (scanner->consumed == start)
        return SCAN_MISMATCHED;
    bool needs_terminator = conversion->is_wanted && letter != 'c';
    return !needs_terminator || store_character(scanner, destination, '\0') ? SCAN_MATCHED : SCAN_MISMATCHED;
}

enum scan_outcome __scan_text(struct scanner *scanner, struct conversion *conversion) {
    struct scan_set set;
    bool allocates = conversion->allocates && conversion->is_wanted;
    struct destination destination = {
        .bytes = allocates || !conversion->is_wanted ? NULL : conversion->target,
        .capacity = allocates ? 0 : SIZE_MAX,
        .is_wide = conversion->size == sizeof(long) || conversion->letter == 'C' || conversion->letter == 'S',
    };
    if ((conversion->letter == '[' && !parse_set(scanner, &set)) || (conversion->is_wanted && !conversion->target))
        return SCAN_MISMATCHED;
    enum scan_outcome outcome = take_run(scanner, conversion, &set, &destination);
    if (allocates && outcome != SCAN_MATCHED)
        free(destination.bytes);
    if (allocates)
        *(char **)conversion->target = outcome == SCAN_MATCHED ? realloc(destination.bytes, destination.length) : NULL;
    return outcome;
}
