#include "common/tool.h"
#include <wctype.h>

#define BYTE_VALUES 256

static const struct syntax syntax = {"[-cdst] SET1 [SET2]", "+cCdst",
                                     "complement=c delete=d squeeze-repeats=s truncate-set1=t"};

static int read_byte(const char **text) {
    unsigned char byte = *(*text)++;
    if (byte != '\\' || !**text)
        return byte;
    return strchr("abfnrtv01234567", **text) ? read_escape(text) : (unsigned char)*(*text)++;
}

/* Reads [:class:], [=c=], [c*] or [c*count], if one is there. [c*] fills the set up to `goal` bytes. */
static bool read_bracketed(const char **text, struct text *set, size_t goal) {
    char name[16];
    int length = 0;
    if (sscanf(*text, "[:%15[a-z]:]%n", name, &length) == 1 && length) {
        wctype_t class = wctype(name);
        if (!class)
            die("invalid character class %s", cited(name));
        for (int byte = 0; byte < 0x80; byte++)
            if (iswctype(byte, class))
                add_byte(set, byte);
    } else if (sscanf(*text, "[=%c=]%n", name, &length) == 1 && length) {
        add_byte(set, *name);
    } else if (**text == '[' && (*text)[1]) {
        const char *rest = *text + 1;
        int byte = read_byte(&rest);
        long count = *rest == '*' ? strtol(rest + 1, (char **)&rest, 0) : -1;
        if (count < 0 || *rest != ']')
            return false;
        for (count = count ? count : (long)(goal - set->length - strlen(rest + 1)); count > 0; count--)
            add_byte(set, byte);
        length = rest + 1 - *text;
    }
    *text += length;
    return length > 0;
}

static struct text parse_set(const char *text, size_t goal) {
    struct text set = {0};
    add_bytes(&set, "", 0);
    while (*text) {
        if (read_bracketed(&text, &set, goal))
            continue;
        int low = read_byte(&text), high = low;
        if (text[0] == '-' && text[1]) {
            text++;
            if ((high = read_byte(&text)) < low)
                die("range-endpoints of '%c-%c' are in reverse collating sequence order", low, high);
        }
        while (low <= high)
            add_byte(&set, low++);
    }
    return set;
}

static struct text complement(struct text set) {
    struct text others = {0};
    for (int byte = 0; byte < BYTE_VALUES; byte++)
        if (!memchr(set.bytes, byte, set.length))
            add_byte(&others, byte);
    return others;
}

static void mark(bool *members, struct text set) {
    for (size_t i = 0; i < set.length; i++)
        members[(unsigned char)set.bytes[i]] = true;
}

static unsigned char translation[BYTE_VALUES];
static bool is_deleted[BYTE_VALUES], is_squeezed[BYTE_VALUES];

static void filter(void) {
    static unsigned char buffer[BUFSIZ];
    int previous = EOF;
    ssize_t length;
    while ((length = read(STDIN_FILENO, buffer, sizeof buffer)) > 0) {
        size_t kept = 0;
        for (ssize_t i = 0; i < length; i++) {
            int byte = translation[buffer[i]];
            if (!is_deleted[buffer[i]] && !(byte == previous && is_squeezed[byte]))
                previous = buffer[kept++] = byte;
        }
        if (fwrite(buffer, 1, kept, stdout) < kept)
            die("write error: %m");
    }
    if (length < 0)
        die("read error: %m");
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    if (argc - optind == 1 && !flags['d'] && !flags['s'])
        die_of_usage("missing operand after %s\nTwo strings must be given when translating.", cited(argv[optind]));
    require_operands(argc, argv, flags['d'] && flags['s'] ? 2 : 1, flags['d'] && !flags['s'] ? 1 : 2);
    struct text from = parse_set(argv[optind], 0);
    if (flags['c'] || flags['C'])
        from = complement(from);
    struct text to = argc - optind == 2 ? parse_set(argv[optind + 1], from.length) : from;
    if (!flags['d'] && !flags['t'] && from.length && !to.length)
        die("when not truncating set1, string2 must be non-empty");
    for (int byte = 0; byte < BYTE_VALUES; byte++)
        translation[byte] = byte;
    for (size_t i = 0; !flags['d'] && i < from.length && (i < to.length || !flags['t']); i++)
        translation[(unsigned char)from.bytes[i]] = to.bytes[i < to.length ? i : to.length - 1];
    if (flags['d'])
        mark(is_deleted, from);
    if (flags['s'])
        mark(is_squeezed, to);
    filter();
    return finish();
}
