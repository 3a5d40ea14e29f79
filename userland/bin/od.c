#include "common/tool.h"

static const struct syntax syntax = {
    "[-abcdfilosvx] [-A d|n|o|x] [-j SKIP] [-N COUNT] [-t TYPE]... [-w[WIDTH]] [FILE]...", "A:abcdfij:lN:ost:vw::x",
    "address-radix:A skip-bytes:j read-bytes:N format:t output-duplicates=v width?w"};

static struct type {
    char kind;
    int size, digits;
    bool shows_text;
} *types;
static size_t type_count;

static struct text row, previous;
static long address, to_skip, to_read = LONG_MAX;
static size_t row_size = 16;

static int digits_for(char kind, int size) {
    switch (kind) {
    case 'x':
        return 2 * size;
    case 'o':
        return (8 * size + 2) / 3;
    case 'f':
        return size == 4 ? 15 : 24;
    case 'u':
        return snprintf(NULL, 0, "%lu", ULONG_MAX >> (64 - 8 * size));
    case 'd':
        return snprintf(NULL, 0, "%ld", LONG_MIN >> (64 - 8 * size));
    default:
        return 3;
    }
}

static void add_types(const char *text) {
    static const char size_letters[] = "1248CSIL??FD";
    for (const char *next = text; *next;) {
        struct type type = {*next++};
        if (!strchr("acdfoux", type.kind))
            die("invalid character '%c' in type string %s", type.kind, cited(text));
        const char *size = *next ? strchr(size_letters, *next) : NULL;
        type.size = strchr("ac", type.kind) ? 1 : size ? 1 << (size - size_letters) % 4 : type.kind == 'f' ? 8 : 4;
        next += size != NULL;
        next += type.shows_text = *next == 'z';
        type.digits = digits_for(type.kind, type.size);
        APPEND(types, type_count, type);
    }
}

static void format_character(char *text, int byte, bool by_name) {
    static const char names[] = "nulsohstxetxeotenqackbel bs ht nl vt ff cr so sidledc1dc2dc3dc4naksynetbcan emsubesc"
                                " fs gs rs us sp";
    byte &= by_name ? 0x7f : 0xff;
    if (by_name && !isgraph(byte))
        sprintf(text, "%.3s", byte == 0x7f ? "del" : names + 3 * byte);
    else if (byte == 0 || (byte >= '\a' && byte <= '\r'))
        sprintf(text, "\\%c", byte ? "abtnvfr"[byte - '\a'] : '0');
    else
        sprintf(text, isprint(byte) ? "%c" : "%03o", byte);
}

static void format_value(char *text, const struct type *type, size_t offset) {
    union {
        unsigned long bits;
        float single;
        double real;
    } value = {0};
    int spare_bits = 64 - 8 * type->size;
    memcpy(&value, row.bytes + offset, offset + type->size < row.length ? type->size : row.length - offset);
    if (type->kind == 'a' || type->kind == 'c') {
        format_character(text, value.bits, type->kind == 'a');
    } else if (type->kind == 'f') {
        /* The fewest digits that tell the value apart. */
        for (int digits = type->size == 4 ? 6 : 15; digits <= 17; digits++) {
            sprintf(text, "%.*g", digits, type->size == 4 ? value.single : value.real);
            if (type->size == 4 ? strtof(text, NULL) == value.single : strtod(text, NULL) == value.real)
                break;
        }
    } else if (type->kind == 'd') {
        sprintf(text, "%ld", (long)(value.bits << spare_bits) >> spare_bits);
    } else {
        sprintf(text, type->kind == 'u' ? "%*lu" : type->kind == 'o' ? "%0*lo" : "%0*lx", type->digits, value.bits);
    }
}

static int print_address(void) {
    char radix = flags['A'] ? *flags['A'] : 'o';
    return radix == 'n' ? 0 : printf(radix == 'x' ? "%06lx" : radix == 'd' ? "%07ld" : "%07lo", address);
}

static int natural_width(const struct type *type) {
    return (type->digits + 1) * (row_size / type->size);
}

/* The padding that brings a line up to `width` is shared out among its fields. */
static void print_line(const struct type *type, int width) {
    int fields = row_size / type->size, padding = width - natural_width(type), printed = 0;
    for (int i = 0; i * type->size < (int)row.length; i++) {
        char text[32];
        format_value(text, type, i * type->size);
        printed +=
            printf("%*s", (i + 1) * (type->digits + 1) + padding - padding * (fields - i - 1) / fields - printed, text);
    }
    if (type->shows_text) {
        printf("%*s  >", width - printed, "");
        for (size_t i = 0; i < row.length; i++)
            putchar(isprint(row.bytes[i]) ? row.bytes[i] : '.');
        putchar('<');
    }
    putchar('\n');
}

static void print_row(void) {
    static bool was_repeat;
    bool is_repeat = !flags['v'] && previous.length == row.length && memcmp(previous.bytes, row.bytes, row.length) == 0;
    int width = 0, indent = 0;
    if (is_repeat && !was_repeat)
        puts("*");
    for (size_t i = 0; i < type_count; i++)
        width = natural_width(&types[i]) > width ? natural_width(&types[i]) : width;
    for (size_t i = 0; i < type_count && !is_repeat; i++) {
        indent = i == 0 ? print_address() : printf("%*s", indent, "");
        print_line(&types[i], width);
    }
    was_repeat = is_repeat;
    address += row.length;
    previous.length = 0;
    add_bytes(&previous, row.bytes, row.length);
    row.length = 0;
}

static bool has_input;

static void dump(FILE *input, const char *name) {
    has_input = true;
    for (int byte; to_read > 0 && (byte = getc(input)) != EOF;) {
        if (to_skip > 0) {
            to_skip--;
            continue;
        }
        to_read--;
        add_byte(&row, byte);
        if (row.length == row_size)
            print_row();
    }
}

int main(int argc, char **argv) {
    static const char letters[] = "abcdfilosx";
    static const char *const shorthands[] = {"a", "o1", "c", "u2", "f4", "d4", "d8", "o2", "d2", "x2"};
    for (int letter; (letter = next_option(argc, argv, &syntax));)
        if (letter == 't' || strchr(letters, letter))
            add_types(letter == 't' ? optarg : shorthands[strchr(letters, letter) - letters]);
    if (type_count == 0)
        add_types("o2");
    if (flags['A'] && !strchr("doxn", *flags['A']))
        die("invalid output address radix '%c'; it must be one character from [doxn]", *flags['A']);
    if (flags['j'])
        address = to_skip = parse_count(flags['j'], "invalid -j argument");
    if (flags['N'])
        to_read = parse_count(flags['N'], "invalid -N argument");
    if (flags['w'])
        row_size = *flags['w'] ? parse_count(flags['w'], "invalid -w argument") : 32;
    for (size_t i = 0; i < type_count; i++)
        if (row_size == 0 || row_size % types[i].size)
            die("invalid width %zu", row_size);
    each_input(argc, argv, dump);
    if (to_skip > 0)
        die("cannot skip past end of combined input");
    if (row.length)
        print_row();
    if (has_input && print_address())
        putchar('\n');
    return finish();
}
