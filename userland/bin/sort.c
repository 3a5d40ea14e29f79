#include "common/tool.h"
#include <math.h>

#define ORDERINGS "bdfghiMnrV"

static const struct syntax syntax = {
    "[-bcCdfghiMnrsuVz] [-k FIELD[.CHAR][FLAGS][,FIELD[.CHAR][FLAGS]]]... [-t SEPARATOR] [-o OUTPUT] [FILE]...",
    ORDERINGS "cCk:mo:st:uz",
    "ignore-leading-blanks=b dictionary-order=d ignore-case=f general-numeric-sort=g human-numeric-sort=h "
    "month-sort=M numeric-sort=n reverse=r version-sort=V check=c key:k merge=m output:o stable=s "
    "field-separator:t unique=u zero-terminated=z",
    2};

struct position {
    long field, character; /* both from 1; 0 is the end */
    bool skips_blanks;
};

struct key {
    struct position start, end;
    char orderings[sizeof ORDERINGS];
};

/* A key's value in one line. */
struct value {
    double number;
    char *text;
};

struct line {
    struct text text;
    struct value *values;
};

static struct key *keys;
static struct line *lines;
static size_t key_count, line_count;

static void add_ordering(struct key *key, char letter) {
    if (!strchr(key->orderings, letter))
        key->orderings[strlen(key->orderings)] = letter;
}

static char *parse_position(char *text, struct key *key, struct position *position) {
    position->field = strtol(text, &text, 10);
    if (*text == '.')
        position->character = strtol(text + 1, &text, 10);
    for (; *text && strchr(ORDERINGS, *text); text++) {
        position->skips_blanks |= *text == 'b';
        add_ordering(key, *text);
    }
    if (position->field < 1)
        die("field number is zero: invalid field specification %s", cited(optarg));
    return text;
}

static void add_key(char *text) {
    struct key key = {0};
    text = parse_position(text, &key, &key.start);
    if (*text == ',')
        text = parse_position(text + 1, &key, &key.end);
    if (*text)
        die("stray character in field spec: invalid field specification %s", cited(optarg));
    APPEND(keys, key_count, key);
}

static void inherit_orderings(struct key *key) {
    for (const char *letter = ORDERINGS; *letter; letter++)
        if (flags[*letter])
            add_ordering(key, *letter);
    key->start.skips_blanks = key->end.skips_blanks = flags['b'];
}

static const char *end_of_field(const char *text) {
    if (flags['t'])
        return strchrnul(text, *flags['t']);
    text += strspn(text, " \t");
    return text + strcspn(text, " \t");
}

static const char *locate(const char *text, struct position position, bool is_end) {
    if (position.field == 0)
        return text + strlen(text);
    for (long field = 1; field < position.field && *text; field++) {
        text = end_of_field(text);
        text += flags['t'] && *text;
    }
    if (is_end && position.character == 0)
        return end_of_field(text);
    if (position.skips_blanks)
        text += strspn(text, " \t");
    return text + strnlen(text, position.character ? position.character - !is_end : 0);
}

static double number_in(char *text, const char *orderings) {
    static const char units[] = "KMGTPE", months[] = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC ";
    char *end;
    text += strspn(text, " \t");
    if (strchr(orderings, 'M')) {
        int month = 12;
        while (month > 0 && strncasecmp(text, months + 4 * (month - 1), 3) != 0)
            month--;
        return month;
    }
    if (strchr(orderings, 'g')) {
        double number = strtod(text, &end);
        return end == text || isnan(number) ? -INFINITY : number;
    }
    end = text + strspn(text, "-.0123456789");
    const char *unit = *end && strchr(orderings, 'h') ? strchr(units, toupper(*end)) : NULL;
    *end = '\0';
    return strtod(text, NULL) * (unit ? 1L << 10 * (unit - units + 1) : 1);
}

static struct value value_of(const char *line, const struct key *key) {
    const char *start = locate(line, key->start, false), *end = locate(line, key->end, true);
    char *text = reallocate(NULL, end > start ? end - start + 1 : 1), *next = text;
    bool folds = strchr(key->orderings, 'f'), is_dictionary = strchr(key->orderings, 'd');
    bool is_printable = strchr(key->orderings, 'i');
    for (; start < end; start++)
        if (is_dictionary ? isalnum(*start) || isblank(*start) : !is_printable || isprint(*start))
            *next++ = folds ? toupper(*start) : *start;
    *next = '\0';
    if (!strpbrk(key->orderings, "ghMn"))
        return (struct value){.text = text};
    struct value value = {number_in(text, key->orderings)};
    free(text);
    return value;
}

static void read_lines(FILE *input) {
    for (struct text text = {0}; read_line(input, &text, flags['z'] ? '\0' : '\n');) {
        struct line line = {.values = key_count ? reallocate(NULL, key_count * sizeof(struct value)) : NULL};
        add_bytes(&line.text, text.bytes, text.length);
        for (size_t i = 0; i < key_count; i++)
            line.values[i] = value_of(text.bytes, &keys[i]);
        APPEND(lines, line_count, line);
    }
}

static int compare_values(const struct key *key, const struct value *a, const struct value *b) {
    if (!a->text)
        return (a->number > b->number) - (a->number < b->number);
    return strchr(key->orderings, 'V') ? strverscmp(a->text, b->text) : strcmp(a->text, b->text);
}

static int compare_lines(const void *first, const void *second) {
    const struct line *a = first, *b = second;
    for (size_t i = 0; i < key_count; i++) {
        int order = compare_values(&keys[i], &a->values[i], &b->values[i]);
        if (order)
            return strchr(keys[i].orderings, 'r') ? -order : order;
    }
    if (key_count && (flags['s'] || flags['u']))
        return 0;
    size_t shorter = a->text.length < b->text.length ? a->text.length : b->text.length;
    int order = memcmp(a->text.bytes, b->text.bytes, shorter);
    if (order == 0)
        order = (a->text.length > shorter) - (b->text.length > shorter);
    return flags['r'] ? -order : order;
}

static int check_order(const char *name) {
    for (size_t i = 1; i < line_count; i++) {
        if (compare_lines(&lines[i - 1], &lines[i]) >= !flags['u']) {
            if (flags['c'])
                complain("%s:%zu: disorder: %s", name, i + 1, lines[i].text.bytes);
            return 1;
        }
    }
    return 0;
}

int main(int argc, char **argv) {
    bool has_ordering = false;
    for (int letter; (letter = next_option(argc, argv, &syntax));) {
        has_ordering |= letter != 'r' && strchr(ORDERINGS, letter);
        if (letter == 'k')
            add_key(optarg);
        if (letter == 't' && strlen(optarg) != 1)
            die(*optarg ? "multi-character tab %s" : "empty tab", cited(optarg));
    }
    if (key_count == 0 && has_ordering)
        APPEND(keys, key_count, (struct key){.start.field = 1});
    for (size_t i = 0; i < key_count; i++)
        if (!*keys[i].orderings)
            inherit_orderings(&keys[i]);
    for (int i = optind; i == optind || i < argc; i++) {
        const char *name = i < argc ? argv[i] : "-";
        FILE *input = open_input(name, "cannot read: %s: %m");
        if (!input)
            return exit_status;
        read_lines(input);
        if (ferror(input))
            die("read failed: %s: %m", shown(name));
        close_input(input, name);
    }
    if (flags['c'] || flags['C'])
        return check_order(optind < argc ? argv[optind] : "-");
    qsort(lines, line_count, sizeof *lines, compare_lines);
    if (flags['o'] && !freopen(flags['o'], "w", stdout))
        die("open failed: %s: %m", shown(flags['o']));
    for (size_t i = 0; i < line_count; i++)
        if (!flags['u'] || i == 0 || compare_lines(&lines[i - 1], &lines[i]) != 0)
            write_line(lines[i].text.bytes, lines[i].text.length, flags['z'] ? '\0' : '\n');
    return finish();
}
