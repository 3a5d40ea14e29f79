/* echo and printf. */
#include "shell.h"

struct printer {
    char **arguments;
    int status;
    /* `\c` has ended all output. */
    bool has_stopped;
};

/* `at` follows a backslash. In an operand, as opposed to a format, an octal number may have a leading zero more. */
static const char *add_escape(struct text *text, const char *at, bool is_operand) {
    static const char letters[] = "\\abefnrtv", meanings[] = "\\\a\b\033\f\n\r\t\v";
    const char *letter = *at ? strchr(letters, *at) : NULL;
    if (*at < '0' || *at > '7') {
        add_char(text, letter ? meanings[letter - letters] : '\\');
        return letter ? at + 1 : at;
    }
    int value = 0;
    at += is_operand && *at == '0';
    for (int digits = 0; digits < 3 && *at >= '0' && *at <= '7'; digits++)
        value = 8 * value + *at++ - '0';
    add_char(text, value);
    return at;
}

/* Returns false at `\c`. */
static bool add_unescaped(struct text *text, const char *at) {
    while (*at) {
        if (*at != '\\')
            add_char(text, *at++);
        else if (at[1] == 'c')
            return false;
        else
            at = add_escape(text, at + 1, true);
    }
    return true;
}

static bool is_echo_option(const char *word) {
    return word &&
           (is_bash ? word[0] == '-' && word[1] && !word[1 + strspn(word + 1, "neE")] : strcmp(word, "-n") == 0);
}

int builtin_echo(char **arguments) {
    bool ends_line = true, has_escapes = !is_bash;
    for (arguments++; is_echo_option(*arguments) && (is_bash || ends_line); arguments++) {
        ends_line &= !strchr(*arguments, 'n');
        has_escapes |= strchr(*arguments, 'e') != NULL;
    }
    for (; *arguments; arguments++) {
        if (!has_escapes)
            add_string(&output, *arguments);
        else if (!add_unescaped(&output, *arguments))
            return 0;
        if (arguments[1])
            add_char(&output, ' ');
    }
    if (ends_line)
        add_char(&output, '\n');
    return 0;
}

static const char *next_operand(struct printer *printer) {
    return *printer->arguments ? *printer->arguments++ : "";
}

static void check_number(struct printer *printer, const char *text, const char *end) {
    if (!*end && errno != ERANGE)
        return;
    warn("%s: %s", text, !*end ? strerror(errno) : end == text ? "expected numeric value" : "not completely converted");
    printer->status = 1;
}

static bool is_character_constant(const char *text) {
    return *text == '\'' || *text == '"';
}

static long next_integer(struct printer *printer, bool is_signed) {
    const char *text = next_operand(printer);
    char *end;
    if (is_character_constant(text))
        return (unsigned char)text[1];
    errno = 0;
    long value = is_signed ? strtol(text, &end, 0) : (long)strtoul(text, &end, 0);
    check_number(printer, text, end);
    return value;
}

static double next_double(struct printer *printer) {
    const char *text = next_operand(printer);
    char *end;
    if (is_character_constant(text))
        return (unsigned char)text[1];
    errno = 0;
    double value = strtod(text, &end);
    check_number(printer, text, end);
    return value;
}

/* Copies a width or a precision, with the next operand in place of a star. */
static const char *copy_size(struct printer *printer, const char *at, struct text *format) {
    if (*at == '*') {
        add_string(format, formatted("%d", (int)next_integer(printer, true)));
        return at + 1;
    }
    while (isdigit((unsigned char)*at))
        add_char(format, *at++);
    return at;
}

static void print_unescaped(struct printer *printer, const char *format) {
    struct text text = {0};
    bool is_plain = strcmp(format, "%") == 0;
    printer->has_stopped = !add_unescaped(is_plain ? &output : &text, next_operand(printer));
    if (!is_plain)
        print(formatted("%ss", format), finish_text(&text, &scratch));
}

/* `start` is at a percent sign. Returns what follows the directive. */
static const char *print_directive(struct printer *printer, const char *start) {
    struct text text = {0};
    const char *at = start + 1 + strspn(start + 1, "#-+ 0");
    add_bytes(&text, start, at - start);
    at = copy_size(printer, at, &text);
    if (*at == '.') {
        add_char(&text, '.');
        at = copy_size(printer, at + 1, &text);
    }
    const char *format = finish_text(&text, &scratch);
    if (!*at)
        fail("missing format character");
    if (*at == 'b')
        print_unescaped(printer, format);
    else if (*at == 'c')
        print(formatted("%sc", format), *next_operand(printer));
    else if (*at == 's')
        print(formatted("%ss", format), next_operand(printer));
    else if (strchr("diouxX", *at))
        print(formatted("%sl%c", format, *at), next_integer(printer, *at == 'd' || *at == 'i'));
    else if (strchr("aAeEfFgG", *at))
        print(formatted("%s%c", format, *at), next_double(printer));
    else
        fail("%.*s: invalid directive", (int)(at + 1 - start), start);
    return at + 1;
}

int builtin_printf(char **arguments) {
    take_options(&arguments, "");
    if (!*arguments)
        fail("usage: printf format [arg ...]");
    struct printer printer = {.arguments = arguments + 1};
    do {
        for (const char *at = *arguments; *at && !printer.has_stopped;) {
            if (*at == '\\')
                at = add_escape(&output, at + 1, false);
            else if (*at == '%' && at[1] != '%')
                at = print_directive(&printer, at);
            else {
                add_char(&output, *at);
                at += *at == '%' ? 2 : 1;
            }
        }
    } while (*printer.arguments && printer.arguments != arguments + 1 && !printer.has_stopped);
    return printer.status;
}
