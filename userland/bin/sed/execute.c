#include "sed/script.h"
#include <wchar.h>
#include <wctype.h>

#define GROUPS 10
#define LISTING_WIDTH 70

/* How a cycle ends. */
enum ending { NOT_YET, PRINT, DELETE, RESTART, QUIT, QUIT_QUIETLY };

static char **names;
static int names_left;
static const char *input_name;
static FILE *input, *output;
static long line_number;
static struct text pattern_space, hold_space, appended;
/* The input's last line may lack its newline, and then so does the output's. */
static bool lacks_newline, owes_newline, has_substituted;

static char newline(void) {
    return flags['z'] ? '\0' : '\n';
}

static bool has_input(void) {
    for (;;) {
        int byte = input ? getc(input) : EOF;
        if (byte != EOF)
            return ungetc(byte, input) != EOF;
        if (input)
            close_input(input, input_name);
        input = NULL;
        if (names_left-- <= 0)
            return false;
        if (!(input = open_input(input_name = *names++, "can't read %s: %m")))
            exit_status = 2;
    }
}

static void put(const char *bytes, size_t length, bool ends_line) {
    if (owes_newline)
        putc(newline(), output);
    owes_newline = false;
    fwrite(bytes, 1, length, output);
    if (ends_line)
        putc(newline(), output);
    if (flags['u'])
        fflush(output);
}

static void put_pattern_space(void) {
    put(pattern_space.bytes, pattern_space.length, !lacks_newline);
    owes_newline = lacks_newline;
}

static void put_appended(void) {
    if (appended.length)
        put(appended.bytes, appended.length, false);
    appended.length = 0;
}

static void assign(struct text *to, const struct text *from, bool appends) {
    if (appends)
        add_byte(to, newline());
    else
        to->length = 0;
    add_bytes(to, from->bytes, from->length);
}

static bool read_next(bool appends) {
    static struct text line;
    put_appended();
    if (!has_input() || !read_line(input, &line, newline()))
        return false;
    line_number++;
    lacks_newline = feof(input);
    assign(&pattern_space, &line, appends);
    return true;
}

static bool search(regex_t *regex, size_t from, regmatch_t *groups) {
    static regex_t *latest;
    if (!(latest = regex ? regex : latest))
        die("no previous regular expression");
    groups[0] = (regmatch_t){from, pattern_space.length};
    return regexec(latest, pattern_space.bytes, GROUPS, groups, REG_STARTEND) == 0;
}

static bool is_at(const struct address *address) {
    regmatch_t groups[GROUPS];
    switch (address->kind) {
    case 'n':
        return line_number == address->line;
    case '~':
        return line_number >= address->line && (line_number - address->line) % address->step == 0;
    case '$':
        return !has_input();
    case '/':
        return search(address->regex, 0, groups);
    default:
        return true;
    }
}

static bool is_addressed(struct command *command) {
    const struct address *last = &command->last;
    bool ends_by_count = last->kind == 'n' || last->kind == '+' || last->kind == '%';
    if (command->is_in_range && !(ends_by_count && line_number > command->range_end)) {
        command->is_in_range = ends_by_count ? line_number < command->range_end : !is_at(last);
        return true;
    }
    if (!is_at(&command->first))
        return command->is_in_range = false;
    command->range_end = last->kind == '+' ? line_number + last->line : last->line;
    if (last->kind == '%' && last->line)
        command->range_end *= (line_number + last->line - 1) / last->line;
    command->is_in_range =
        ends_by_count ? line_number < command->range_end : last->kind && (last->kind != '$' || has_input());
    return true;
}

static int character_length(const char *text) {
    int length = *text < 0 ? mblen(text, MB_LEN_MAX) : 1;
    return length < 1 ? 1 : length;
}

/* The case that \U or \L has asked for, and that \u or \l has for the next character. */
struct casing {
    char lasting, once;
};

static void add_cased(struct text *result, const char *bytes, int length, struct casing *casing) {
    while (length > 0 && (casing->once || casing->lasting)) {
        char converted[MB_LEN_MAX];
        wchar_t character;
        int size = mbtowc(&character, bytes, length);
        if (size < 1)
            break;
        bool is_upper = toupper(casing->once ? casing->once : casing->lasting) == 'U';
        add_bytes(result, converted, wctomb(converted, is_upper ? towupper(character) : towlower(character)));
        casing->once = '\0';
        bytes += size;
        length -= size;
    }
    add_bytes(result, bytes, length);
}

static void add_replacement(struct text *result, const char *text, const regmatch_t *groups) {
    struct casing casing = {0};
    for (; *text; text += character_length(text)) {
        bool is_escaped = *text == '\\' && text++;
        if (is_escaped ? isdigit(*text) : *text == '&') {
            regmatch_t group = groups[is_escaped ? *text - '0' : 0];
            add_cased(result, pattern_space.bytes + group.rm_so, group.rm_eo - group.rm_so, &casing);
        } else if (is_escaped && strchr("ULE", *text)) {
            casing.lasting = *text == 'E' ? '\0' : *text;
        } else if (is_escaped && strchr("ul", *text)) {
            casing.once = *text;
        } else {
            add_cased(result, text, character_length(text), &casing);
        }
    }
}

static bool substitute(const struct command *command) {
    static struct text result;
    regmatch_t groups[GROUPS];
    long count = 0, copied = 0, previous_end = -1;
    bool has_replaced = false;
    result.length = 0;
    for (size_t from = 0; from <= pattern_space.length && search(command->regex, from, groups);) {
        long start = groups[0].rm_so, end = groups[0].rm_eo;
        from = end > start ? end : end + character_length(pattern_space.bytes + end);
        /* An empty match right after another does not count. */
        bool counts = end != previous_end && ++count >= command->number;
        previous_end = end;
        if (!counts)
            continue;
        add_bytes(&result, pattern_space.bytes + copied, start - copied);
        add_replacement(&result, command->text, groups);
        copied = end;
        has_replaced = true;
        if (!command->is_global)
            break;
    }
    if (has_replaced) {
        add_bytes(&result, pattern_space.bytes + copied, pattern_space.length - copied);
        assign(&pattern_space, &result, false);
    }
    return has_replaced;
}

static void transliterate(const struct command *command) {
    static struct text result;
    result.length = 0;
    for (char *next = pattern_space.bytes; next < pattern_space.bytes + pattern_space.length;
         next += character_length(next)) {
        const char *from = command->text, *to = command->mapping;
        for (; *from && strncmp(from, next, character_length(from)) != 0; from += character_length(from))
            to += character_length(to);
        add_bytes(&result, *from ? to : next, character_length(*from ? to : next));
    }
    assign(&pattern_space, &result, false);
}

static void list_unambiguously(void) {
    for (size_t i = 0, column = 0; i < pattern_space.length; i++) {
        unsigned char byte = pattern_space.bytes[i];
        char piece[8];
        int length = byte == '\\' || (byte >= '\a' && byte <= '\r')
                         ? sprintf(piece, "\\%c", byte == '\\' ? byte : "abtnvfr"[byte - '\a'])
                         : sprintf(piece, isprint(byte) ? "%c" : "\\%03o", byte);
        if ((column += length) >= LISTING_WIDTH) {
            put("\\", 1, true);
            column = length;
        }
        put(piece, length, false);
    }
    put("$", 1, true);
}

static void append_file(const char *name) {
    FILE *file = fopen(name, "r");
    char block[BUFSIZ];
    for (size_t length; file && (length = fread(block, 1, sizeof block, file));)
        add_bytes(&appended, block, length);
    if (file)
        fclose(file);
}

static void write_out(FILE *file) {
    fwrite(pattern_space.bytes, 1, pattern_space.length, file);
    putc(newline(), file);
}

/* Carries out a command that leaves the flow of control alone. */
static void perform(const struct command *command) {
    char digits[24];
    struct text swapped = pattern_space;
    switch (command->name) {
    case '=':
        return put(digits, sprintf(digits, "%ld", line_number), true);
    case 'a':
        return add_bytes(&appended, command->text, strlen(command->text));
    case 'F':
        return put(input_name, strlen(input_name), true);
    case 'g':
    case 'G':
        return assign(&pattern_space, &hold_space, command->name == 'G');
    case 'h':
    case 'H':
        return assign(&hold_space, &pattern_space, command->name == 'H');
    case 'i':
        return put(command->text, strlen(command->text), false);
    case 'l':
        return list_unambiguously();
    case 'p':
        return put_pattern_space();
    case 'P':
        return put(pattern_space.bytes, strchrnul(pattern_space.bytes, '\n') - pattern_space.bytes, true);
    case 'r':
        return append_file(command->text);
    case 's':
        if (!substitute(command))
            return;
        has_substituted = true;
        if (command->prints)
            put_pattern_space();
        if (command->output)
            write_out(command->output);
        return;
    case 'w':
        return write_out(command->output);
    case 'x':
        pattern_space = hold_space;
        hold_space = swapped;
        return;
    case 'y':
        return transliterate(command);
    case 'z':
        return assign(&pattern_space, &(struct text){""}, false);
    }
}

static enum ending delete_first_line(void) {
    char *rest = memchr(pattern_space.bytes, '\n', pattern_space.length);
    if (!rest++)
        return DELETE;
    pattern_space.length -= rest - pattern_space.bytes;
    memmove(pattern_space.bytes, rest, pattern_space.length + 1);
    return RESTART;
}

static enum ending obey(const struct command *command, size_t *next) {
    switch (command->name) {
    case 'b':
    case 't':
    case 'T':
        if (command->name == 'b' || has_substituted == (command->name == 't'))
            *next = command->target;
        has_substituted &= command->name == 'b';
        return NOT_YET;
    case 'c':
        if (!command->is_in_range)
            put(command->text, strlen(command->text), false);
        return DELETE;
    case 'd':
        return DELETE;
    case 'D':
        return delete_first_line();
    case 'n':
    case 'N':
        if (!has_input())
            return PRINT;
        if (command->name == 'n' && !flags['n'])
            put_pattern_space();
        read_next(command->name == 'N');
        return NOT_YET;
    case 'q':
    case 'Q':
        exit_status = command->number;
        return command->name == 'q' ? QUIT : QUIT_QUIETLY;
    default:
        perform(command);
        return NOT_YET;
    }
}

static enum ending run_cycle(void) {
    enum ending ending = NOT_YET;
    has_substituted = false;
    for (size_t next = 0; next < command_count && ending == NOT_YET;) {
        struct command *command = &commands[next++];
        if (is_addressed(command) != command->is_negated)
            ending = obey(command, &next);
        else if (command->name == '{')
            next = command->target;
    }
    return ending == NOT_YET ? PRINT : ending;
}

bool edit(char **file_names, int count, FILE *destination) {
    names = file_names;
    names_left = count;
    owes_newline &= !flags['i'];
    output = destination;
    line_number = 0;
    add_bytes(&hold_space, "", 0);
    enum ending ending = PRINT;
    while (ending < QUIT && (ending == RESTART || read_next(false))) {
        ending = run_cycle();
        if ((ending == PRINT || ending == QUIT) && !flags['n'])
            put_pattern_space();
        if (ending != QUIT_QUIETLY)
            put_appended();
    }
    return ending < QUIT;
}
