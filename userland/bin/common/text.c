#include "common/tool.h"
#include <stdarg.h>

void *reallocate(void *block, size_t size) {
    if (!(block = realloc(block, size)))
        die("memory exhausted");
    return block;
}

/* The capacity is always the next power of two. */
void *make_room(void *array, size_t count, size_t element_size) {
    return count & (count - 1) ? array : reallocate(array, (count ? 2 * count : 1) * element_size);
}

char *formatted(const char *format, ...) {
    char *result;
    va_list arguments;
    va_start(arguments, format);
    if (vasprintf(&result, format, arguments) < 0)
        die("memory exhausted");
    va_end(arguments);
    return result;
}

void add_bytes(struct text *text, const char *bytes, size_t length) {
    if (text->length + length >= text->capacity) {
        text->capacity = 2 * (text->length + length) + 16;
        text->bytes = reallocate(text->bytes, text->capacity);
    }
    memcpy(text->bytes + text->length, bytes, length);
    text->bytes[text->length += length] = '\0';
}

void add_byte(struct text *text, char byte) {
    add_bytes(text, &byte, 1);
}

static struct text *scratch_text(void) {
    static struct text texts[4];
    static int next;
    struct text *text = &texts[next++ % COUNT(texts)];
    text->length = 0;
    return text;
}

static const char *surrounded(const char *before, const char *middle, const char *after) {
    struct text *text = scratch_text();
    add_bytes(text, before, strlen(before));
    add_bytes(text, middle, strlen(middle));
    add_bytes(text, after, strlen(after));
    return text->bytes;
}

const char *quoted(const char *name) {
    if (strchr(name, '\'') && !strpbrk(name, "\"$`\\!\n\t"))
        return surrounded("\"", name, "\"");
    struct text *text = scratch_text();
    add_byte(text, '\'');
    for (; *name; name++) {
        char piece[16] = {*name};
        if (*name == '\'')
            strcpy(piece, "'\\''");
        else if (*name >= '\a' && *name <= '\r')
            sprintf(piece, "'$'\\%c''", "abtnvfr"[*name - '\a']);
        else if (iscntrl(*name))
            sprintf(piece, "'$'\\%03o''", *name);
        add_bytes(text, piece, strlen(piece));
    }
    add_byte(text, '\'');
    return text->bytes;
}

const char *shown(const char *name) {
    for (const char *next = name; *next; next++)
        if (iscntrl(*next) || strchr(next == name ? "#~ !\"$&'()*;<=>?[\\^`|" : " !\"$&'()*;<=>?[\\^`|", *next))
            return quoted(name);
    return *name ? name : "''";
}

const char *cited(const char *text) {
    return MB_CUR_MAX > 1 ? surrounded("‘", text, "’") : surrounded("'", text, "'");
}

long parse_count(const char *text, const char *failure) {
    static const char prefixes[] = "KMGTPE";
    char *end;
    long count = strtol(text, &end, 10), unit = 1;
    const char *prefix = *end ? strchr(prefixes, toupper(*end)) : NULL;
    if (prefix) {
        for (int i = 0; i <= prefix - prefixes; i++)
            unit *= end[1] == 'B' ? 1000 : 1024;
        end += end[1] == 'B' ? 2 : strcmp(end + 1, "iB") == 0 ? 3 : 1;
    } else if (*end == 'b') {
        unit = 512;
        end++;
    }
    if (*end || !isdigit(text[*text == '+']) || count > LONG_MAX / unit)
        die("%s: %s", failure, cited(text));
    return count * unit;
}

double parse_duration(const char *text) {
    char *end;
    double seconds = strtod(text, &end);
    if (end == text || !(seconds >= 0) || (*end && (end[1] || !strchr("smhd", *end))))
        return -1;
    return seconds * (*end == 'm' ? 60 : *end == 'h' ? SECONDS_PER_HOUR : *end == 'd' ? SECONDS_PER_DAY : 1);
}

int read_escape(const char **text) {
    static const char letters[] = "abefnrtv\\", meanings[] = "\a\b\033\f\n\r\t\v\\";
    const char *letter = **text ? strchr(letters, **text) : NULL;
    if (letter) {
        ++*text;
        return meanings[letter - letters];
    }
    bool is_hexadecimal = **text == 'x';
    char digits[4] = "", *end;
    strncat(digits, *text + is_hexadecimal, is_hexadecimal ? 2 : 3);
    int value = strtol(digits, &end, is_hexadecimal ? 16 : 8);
    if (!isxdigit(*digits) || end == digits)
        return '\\';
    *text += is_hexadecimal + (end - digits);
    return value & 0xff;
}
