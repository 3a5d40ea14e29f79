/* The first steps of expansion: tildes, parameters, commands and arithmetic. */
#include "expansion.h"
#include "jobs.h"
#include <fnmatch.h>
#include <pwd.h>

int substitution_status;

static void expand_parts(struct expansion *expansion, const struct part *parts, enum origin text_origin);

static void emit_char(struct expansion *expansion, char c, enum origin origin) {
    add_char(&expansion->characters, c);
    add_char(&expansion->origins, origin);
}

static void emit(struct expansion *expansion, const char *string, enum origin origin) {
    if (origin == QUOTED && !*string)
        emit_char(expansion, 0, QUOTES);
    while (*string)
        emit_char(expansion, *string++, origin);
}

static enum origin origin_of(const struct part *part) {
    return part->is_quoted ? QUOTED : SUBSTITUTED;
}

/* Expands `~` or `~user` if the text starts with one, and returns the rest. */
static const char *expand_tilde(struct expansion *expansion, const char *text, const struct part *part,
                                const char *stops) {
    size_t length = *text == '~' ? strcspn(text, stops) : 0;
    if (length == 0 || (!text[length] && part->next))
        return text;
    struct passwd *user = length > 1 ? getpwnam(copy_into(&scratch, text + 1, length - 1)) : NULL;
    const char *home = length == 1 ? get_variable("HOME") : user ? user->pw_dir : NULL;
    if (!home)
        return text;
    emit(expansion, home, QUOTED);
    return text + length;
}

static bool is_list(const char *name) {
    return *name == '@' || *name == '*';
}

static char *joined_parameters(void) {
    struct text text = {0};
    char separator = *field_separators();
    for (int index = 0; index < parameters.count; index++) {
        if (index > 0 && separator)
            add_char(&text, separator);
        add_string(&text, parameters.items[index]);
    }
    return finish_text(&text, &scratch);
}

/* Null if the parameter is not set. */
static const char *value_of(const char *name) {
    if (isdigit((unsigned char)*name)) {
        long index = strtol(name, NULL, 10);
        return index == 0 ? shell_name : index <= parameters.count ? parameters.items[index - 1] : NULL;
    }
    switch (*name) {
    case '@':
    case '*':
        return joined_parameters();
    case '#':
        return formatted("%d", parameters.count);
    case '?':
        return formatted("%d", last_status);
    case '$':
        return formatted("%d", shell_pid);
    case '!':
        return last_background_pid ? formatted("%d", last_background_pid) : NULL;
    case '-':
        return option_letters();
    default:
        return get_variable(name);
    }
}

/* ${name#pattern} and its kin. */
static const char *trim(const char *value, const struct part *part) {
    if (part->operation != '#' && part->operation != '%')
        return value;
    size_t length = strlen(value);
    char *copy = copy_into(&scratch, value, length), *pattern = expand_pattern(part->operand);
    for (size_t step = 0; step <= length; step++) {
        size_t removed = part->is_greedy ? length - step : step,
               cut = part->operation == '#' ? removed : length - removed;
        char at_cut = copy[cut];
        if (part->operation == '#') {
            copy[cut] = '\0';
            bool matches = fnmatch(pattern, copy, 0) == 0;
            copy[cut] = at_cut;
            if (matches)
                return copy + cut;
        } else if (fnmatch(pattern, copy + cut, 0) == 0)
            return copy_into(&scratch, copy, cut);
    }
    return copy;
}

static void emit_value(struct expansion *expansion, const struct part *part, const char *value) {
    if (!expansion->makes_fields || !is_list(part->text) || (*part->text == '*' && part->is_quoted)) {
        emit(expansion, trim(value, part), origin_of(part));
        return;
    }
    for (int index = 0; index < parameters.count; index++) {
        if (index > 0)
            emit_char(expansion, 0, FIELD_END);
        emit(expansion, trim(parameters.items[index], part), origin_of(part));
    }
}

/* ${name-word} and its kin. */
static void expand_alternative(struct expansion *expansion, const struct part *part, const char *value) {
    bool is_missing = !value || (part->has_colon && !*value);
    if (part->operation == '+' || (is_missing && part->operation == '-')) {
        emit(expansion, "", origin_of(part));
        if (part->operation == '-' || !is_missing)
            expand_parts(expansion, part->operand, SUBSTITUTED);
    } else if (!is_missing)
        emit_value(expansion, part, value);
    else if (part->operation == '=') {
        set_variable(part->text, expand_string(part->operand), 0);
        emit(expansion, get_variable(part->text), origin_of(part));
    } else if (part->operand)
        fail("%s: %s", part->text, expand_string(part->operand));
    else
        fail("%s: parameter not set%s", part->text, part->has_colon ? " or null" : "");
}

static void expand_parameter(struct expansion *expansion, const struct part *part) {
    if (part->operation == OPERATION_BAD)
        fail("Bad substitution");
    const char *value = value_of(part->text);
    if (part->operation && strchr("-=?+", part->operation)) {
        expand_alternative(expansion, part, value);
        return;
    }
    if (!value && options.nounset)
        fail("%s: parameter not set", part->text);
    if (!value)
        value = "";
    if (part->operation == OPERATION_LENGTH)
        emit(expansion, formatted("%zu", strlen(value)), origin_of(part));
    else
        emit_value(expansion, part, value);
}

static void expand_part(struct expansion *expansion, const struct part *part, enum origin text_origin) {
    if (part->kind == PART_TEXT)
        emit(expansion, part->text, part->is_quoted ? QUOTED : text_origin);
    else if (part->kind == PART_PARAMETER)
        expand_parameter(expansion, part);
    else if (part->kind == PART_COMMAND)
        emit(expansion, command_output(part->command), origin_of(part));
    else
        emit(expansion, formatted("%ld", evaluate_arithmetic(expand_string(part->operand))), origin_of(part));
}

static void expand_parts(struct expansion *expansion, const struct part *parts, enum origin text_origin) {
    for (const struct part *part = parts; part; part = part->next) {
        if (part == parts && part->kind == PART_TEXT && !part->is_quoted)
            emit(expansion, expand_tilde(expansion, part->text, part, "/"), text_origin);
        else
            expand_part(expansion, part, text_origin);
    }
}

void expand_fields(const struct part *word, struct strings *fields) {
    struct expansion expansion = {.makes_fields = true};
    expand_parts(&expansion, word, UNQUOTED);
    split_expansion(&expansion, fields);
}

static char *expand_whole(const struct part *word, bool as_pattern) {
    struct expansion expansion = {0};
    expand_parts(&expansion, word, UNQUOTED);
    return join_expansion(&expansion, as_pattern);
}

char *expand_string(const struct part *word) {
    return expand_whole(word, false);
}

char *expand_pattern(const struct part *word) {
    return expand_whole(word, true);
}

/* Here a tilde counts after the equals sign, and after each colon. */
char *expand_assignment(const struct part *word) {
    struct expansion expansion = {0};
    const char *equals = strchr(word->text, '=');
    for (const struct part *part = word; part; part = part->next) {
        if (part->kind != PART_TEXT || part->is_quoted) {
            expand_part(&expansion, part, UNQUOTED);
            continue;
        }
        for (const char *at = part->text; *at;) {
            bool starts_path = at == equals || *at == ':';
            emit_char(&expansion, *at++, UNQUOTED);
            if (starts_path)
                at = expand_tilde(&expansion, at, part, "/:");
        }
    }
    return join_expansion(&expansion, false);
}

static void expand_in_place(void *text) {
    tree = &scratch;
    *(char **)text = expand_string(parse_template(*(char **)text, current_line));
}

/* A prompt that cannot be expanded is shown as it is. */
char *expand_prompt(const char *variable) {
    const char *value = get_variable(variable);
    char *text = formatted("%s", value ? value : "");
    int status = last_status, outer_substitution_status = substitution_status;
    bool traces = options.xtrace;
    options.xtrace = false;
    if (strpbrk(text, "$`"))
        attempt(expand_in_place, &text);
    options.xtrace = traces;
    last_status = status;
    substitution_status = outer_substitution_status;
    return text;
}
