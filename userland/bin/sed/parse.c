#include "sed/script.h"

struct command *commands;
size_t command_count;

static const char *start, *next;
static const char *(*place_of)(size_t offset);

static __NORETURN void reject(const char *message) {
    die("%s: %s", place_of(next - start), message);
}

static bool accept(char byte) {
    return *next == byte && next++;
}

static void skip_blanks(void) {
    next += strspn(next, " \t");
}

static long read_number(long fallback) {
    return isdigit(*next) ? strtol(next, (char **)&next, 10) : fallback;
}

static char *read_until(const char *enders) {
    skip_blanks();
    char *text = strndup(next, strcspn(next, enders));
    next += strlen(text);
    return text;
}

/* Within brackets, the delimiter is an ordinary character. */
static const char *end_of_brackets(const char *open) {
    const char *close = open + 1 + (open[1] == '^');
    for (close += *close == ']'; *close && *close != ']' && *close != '\n'; close++)
        if (close[0] == '[' && close[1] == ':' && strstr(close, ":]"))
            close = strstr(close, ":]") + 1;
    return close;
}

/* Reads up to the delimiter, and expands the escapes for it and for control characters. */
static char *read_delimited(char delimiter, bool is_regex, const char *failure) {
    struct text text = {0};
    add_bytes(&text, "", 0);
    for (const char *brackets_end = next; next < brackets_end || !accept(delimiter);) {
        if (!*next || (*next == '\n' && is_regex))
            reject(failure);
        bool is_in_brackets = next < brackets_end;
        if (is_regex && *next == '[' && !is_in_brackets)
            brackets_end = end_of_brackets(next);
        char byte = *next++;
        if (byte == '\\' && (*next == delimiter || *next == '\n')) {
            byte = *next++;
        } else if (byte == '\\' && *next && strchr("afnrtvx", *next)) {
            byte = read_escape(&next);
        } else if (byte == '\\' && *next && !is_in_brackets) {
            add_byte(&text, byte);
            byte = *next++;
        }
        add_byte(&text, byte);
    }
    return text.bytes;
}

static regex_t *compile(const char *pattern, int options) {
    if (!*pattern)
        return NULL;
    regex_t *regex = reallocate(NULL, sizeof *regex);
    char message[80];
    int error = regcomp(regex, pattern, options | (flags['E'] || flags['r'] ? REG_EXTENDED : 0));
    if (error && regerror(error, regex, message, sizeof message))
        reject(message);
    return regex;
}

static struct address read_address(bool is_last) {
    struct address address = {0};
    if (accept('$')) {
        address.kind = '$';
    } else if (is_last && (*next == '+' || *next == '~')) {
        address.kind = *next++ == '+' ? '+' : '%';
        address.line = read_number(0);
    } else if (isdigit(*next)) {
        address.line = read_number(0);
        address.step = accept('~') ? read_number(0) : 0;
        address.kind = address.step ? '~' : 'n';
    } else if (*next == '/' || (next[0] == '\\' && next[1] && next++)) {
        const char *pattern = read_delimited(*next++, true, "unterminated address regex");
        int options = 0;
        while (*next == 'I' || *next == 'M')
            options |= *next++ == 'I' ? REG_ICASE : REG_NEWLINE;
        address = (struct address){'/', .regex = compile(pattern, options)};
    }
    skip_blanks();
    return address;
}

static char *read_text(void) {
    struct text text = {0};
    skip_blanks();
    if (!*next)
        reject("expected \\ after `a', `c' or `i'");
    if (accept('\\'))
        accept('\n');
    for (; *next && *next != '\n'; next++)
        add_byte(&text, *next != '\\' || !next[1] ? *next : *++next == 'n' ? '\n' : *next == 't' ? '\t' : *next);
    add_byte(&text, '\n');
    return text.bytes;
}

static FILE *read_output(void) {
    static struct opened {
        const char *name;
        FILE *file;
    } *opened;
    static size_t count;
    const char *name = read_until("\n");
    for (size_t i = 0; i < count; i++)
        if (strcmp(opened[i].name, name) == 0)
            return opened[i].file;
    FILE *file = strcmp(name, "/dev/stdout") == 0   ? stdout
                 : strcmp(name, "/dev/stderr") == 0 ? stderr
                                                    : fopen(name, "w");
    if (!file)
        die("couldn't open file %s: %m", name);
    APPEND(opened, count, (struct opened){name, file});
    return file;
}

static void read_substitution(struct command *command) {
    static const char failure[] = "unterminated `s' command";
    char delimiter = *next ? *next++ : '/';
    const char *pattern = read_delimited(delimiter, true, failure);
    int options = 0;
    command->text = read_delimited(delimiter, false, failure);
    while (*next && !strchr(" \t\n;}#", *next)) {
        if (isdigit(*next)) {
            if (!(command->number = read_number(0)))
                reject("number option to `s' command may not be zero");
            continue;
        }
        char letter = *next++;
        if (!strchr("gpiImMw", letter))
            reject("unknown option to `s'");
        command->is_global |= letter == 'g';
        command->prints |= letter == 'p';
        options |= tolower(letter) == 'i' ? REG_ICASE : tolower(letter) == 'm' ? REG_NEWLINE : 0;
        if (letter == 'w')
            command->output = read_output();
    }
    command->regex = compile(pattern, options);
    for (const char *escape = command->text; command->regex && (escape = strchr(escape, '\\')); escape += 2)
        if (isdigit(escape[1]) && escape[1] - '0' > (int)command->regex->re_nsub)
            reject(formatted("invalid reference \\%c on `s' command's RHS", escape[1]));
}

static char *read_characters(char delimiter) {
    char *text = read_delimited(delimiter, false, "unterminated `y' command");
    for (char *pair = text; (pair = strstr(pair, "\\\\")); pair++)
        memmove(pair, pair + 1, strlen(pair));
    return text;
}

static void read_arguments(struct command *command) {
    char name = command->name;
    if (!name || name == '\n' || name == ';') {
        reject("missing command");
    } else if (strchr("aic", name)) {
        command->text = read_text();
    } else if (strchr(":btT", name)) {
        command->text = read_until("; \t\n}");
    } else if (name == 'r' || name == '#') {
        command->text = read_until("\n");
    } else if (name == 'w') {
        command->output = read_output();
    } else if (name == 's') {
        read_substitution(command);
    } else if (name == 'y') {
        char delimiter = *next ? *next++ : '/';
        command->text = read_characters(delimiter);
        command->mapping = read_characters(delimiter);
        if (mbstowcs(NULL, command->text, 0) != mbstowcs(NULL, command->mapping, 0))
            reject("strings for `y' command are different lengths");
    } else if (strchr("qQl", name)) {
        skip_blanks();
        command->number = read_number(0);
    } else if (!strchr("{}=dDFgGhHnNpPxz", name)) {
        reject(formatted("unknown command: `%c'", name));
    }
    skip_blanks();
    if (name != '{' && *next && !strchr("\n;}#", *next) && next++)
        reject("extra characters after command");
}

static struct command read_command(void) {
    struct command command = {read_address(false)};
    if (command.first.kind && accept(',')) {
        skip_blanks();
        if (!(command.last = read_address(true)).kind)
            reject("unexpected `,'");
    }
    while (accept('!')) {
        command.is_negated = true;
        skip_blanks();
    }
    command.name = *next ? *next++ : '\0';
    command.is_in_range = command.first.kind == 'n' && command.first.line == 0;
    if (command.is_in_range && command.last.kind != '/')
        reject("invalid usage of line address 0");
    read_arguments(&command);
    return command;
}

/* A block whose target is still 0 is open. */
static struct command *open_block(void) {
    for (size_t i = command_count; i-- > 0;)
        if (commands[i].name == '{' && !commands[i].target)
            return &commands[i];
    return NULL;
}

static size_t find_label(const char *label) {
    for (size_t i = 0; i < command_count; i++)
        if (commands[i].name == ':' && strcmp(commands[i].text, label) == 0)
            return i;
    if (*label)
        die("can't find label for jump to `%s'", label);
    return command_count;
}

void parse_script(const char *script, const char *(*describe_place)(size_t offset)) {
    start = next = script;
    place_of = describe_place;
    while (*(next += strspn(next, " \t\n;"))) {
        struct command command = read_command();
        APPEND(commands, command_count, command);
        if (command.name == '}' && !open_block())
            reject("unexpected `}'");
        if (command.name == '}')
            open_block()->target = command_count;
    }
    next = start;
    if (open_block())
        reject("unmatched `{'");
    for (size_t i = 0; i < command_count; i++)
        if (strchr("btT", commands[i].name))
            commands[i].target = find_label(commands[i].text);
}
