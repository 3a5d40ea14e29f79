#include "shell.h"

struct line {
    struct text characters;
    /* For each character: whether it is in IFS, and has no backslash before it. */
    struct text separates;
};

/* One byte at a time, so that the rest of the input is left for the next command. */
static int read_byte(void) {
    unsigned char byte;
    ssize_t count;
    while ((count = read(STDIN_FILENO, &byte, 1)) < 0 && errno == EINTR && !pending_signal())
        continue;
    return count == 1 ? byte : EOF;
}

/* Returns whether a newline ended it. */
static bool read_line(struct line *line, bool is_raw) {
    const char *separators = field_separators();
    for (int c; (c = read_byte()) != '\n';) {
        bool is_escaped = c == '\\' && !is_raw;
        if (is_escaped)
            c = read_byte();
        if (c == EOF)
            return false;
        if (c == '\0' || c == '\n')
            continue;
        add_char(&line->characters, c);
        add_char(&line->separates, !is_escaped && strchr(separators, c));
    }
    return true;
}

static void assign_fields(const char *text, const char *separates, char **names) {
#define IS_BLANK(index) (separates[index] && isspace((unsigned char)text[index]))
    size_t at = 0, length = strlen(text);
    while (length > 0 && IS_BLANK(length - 1))
        length--;
    while (at < length && IS_BLANK(at))
        at++;
    for (; *names; names++) {
        size_t start = at;
        while (at < length && !separates[at])
            at++;
        size_t end = at;
        for (bool has_mark = false; at < length && separates[at] && (IS_BLANK(at) || !has_mark); at++)
            has_mark |= !IS_BLANK(at);
        /* The last variable takes all the fields that are left. */
        if (!names[1] && at < length)
            end = length;
        set_variable(*names, copy_into(&scratch, text + start, end - start), 0);
    }
}

int builtin_read(char **arguments) {
    static char *default_names[] = {"REPLY", NULL};
    struct line line = {0};
    bool is_raw = strchr(take_options(&arguments, "p:r"), 'r');
    if (option_value && isatty(STDIN_FILENO))
        write_string(STDERR_FILENO, option_value);
    if (!*arguments && !is_bash)
        fail("arg count");
    bool is_whole = read_line(&line, is_raw);
    const char *text = finish_text(&line.characters, &scratch);
    assign_fields(text, finish_text(&line.separates, &scratch), *arguments ? arguments : default_names);
    return !is_whole;
}
