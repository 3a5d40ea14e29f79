/* Reads one word into its parts: text, parameters, commands and arithmetic. */
#include "shell.h"

enum context { IN_WORD, IN_DOUBLE_QUOTES, IN_BRACES, IN_ARITHMETIC, IN_TEMPLATE };

struct builder {
    struct part *first, *last;
    /* Characters that are not a part yet. */
    struct text text;
    bool is_text_quoted;
};

static struct part *read_parts(enum context context, bool is_quoted);

size_t name_length(const char *string) {
    size_t length = 0;
    if (isdigit((unsigned char)*string))
        return 0;
    while (string[length] == '_' || isalnum((unsigned char)string[length]))
        length++;
    return length;
}

bool is_name(const char *string) {
    return *string && !string[name_length(string)];
}

bool is_assignment(const struct part *word) {
    size_t length = word->kind == PART_TEXT && !word->is_quoted ? name_length(word->text) : 0;
    return length > 0 && word->text[length] == '=';
}

static bool is_one_of(int c, const char *characters) {
    return c > 0 && strchr(characters, c);
}

static struct part *new_part(int kind, bool is_quoted) {
    struct part *part = allocate(tree, sizeof *part);
    part->kind = kind;
    part->is_quoted = is_quoted;
    return part;
}

struct part *text_part(char *text, bool is_quoted) {
    struct part *part = new_part(PART_TEXT, is_quoted);
    part->text = text;
    return part;
}

static void link_parts(struct builder *builder, struct part *parts) {
    *(builder->last ? &builder->last->next : &builder->first) = parts;
    for (builder->last = parts; builder->last->next;)
        builder->last = builder->last->next;
}

static void end_text(struct builder *builder) {
    if (builder->text.length > 0)
        link_parts(builder, text_part(finish_text(&builder->text, tree), builder->is_text_quoted));
}

/* Quotes with nothing in them still make a part. */
static void add_parts(struct builder *builder, struct part *parts) {
    end_text(builder);
    link_parts(builder, parts ? parts : text_part("", true));
}

static void add_literal(struct builder *builder, char c, bool is_quoted) {
    if (is_quoted != builder->is_text_quoted)
        end_text(builder);
    builder->is_text_quoted = is_quoted;
    add_char(&builder->text, c);
}

static struct part *read_single_quotes(void) {
    struct text text = {0};
    for (int c; (c = take_raw()) != '\''; add_char(&text, c))
        if (c == EOF)
            syntax_error("Unterminated quoted string");
    return text_part(finish_text(&text, tree), true);
}

static struct part *read_backquotes(bool is_quoted) {
    struct text text = {0};
    struct part *part = new_part(PART_COMMAND, is_quoted);
    int line = input->line;
    while (!accept_char('`')) {
        int c = take_raw();
        if (c == EOF)
            syntax_error("EOF in backquote substitution");
        add_char(&text, c == '\\' && is_one_of(peek_raw(), is_quoted ? "\\`$\"" : "\\`$") ? take_raw() : c);
    }
    size_t length = transcript.length;
    struct input *outer = input;
    push_string(finish_text(&text, tree), line);
    part->command = parse_substitution(TOKEN_END);
    pop_inputs_to(outer);
    transcript.length = length;
    return part;
}

/* A variable, a special parameter, or digits: only one of them outside braces. */
static char *read_parameter_name(bool is_in_braces) {
    struct text name = {0};
    int c = peek_char();
    if (c == '_' || isalpha(c))
        while ((c = peek_char()) == '_' || isalnum(c))
            add_char(&name, take_raw());
    else if (is_in_braces && isdigit(c))
        while (isdigit(peek_char()))
            add_char(&name, take_raw());
    else if (isdigit(c) || is_one_of(c, "@*#?-$!"))
        add_char(&name, take_raw());
    return name.length > 0 ? finish_text(&name, tree) : NULL;
}

/* After `${#`, which is either a length or the number of arguments. */
static void read_length(struct part *part) {
    char *name = read_parameter_name(true);
    if (name && peek_char() == '}') {
        part->text = name;
        part->operation = OPERATION_LENGTH;
    } else if (name)
        part->operation = is_one_of(*name, "-?#") ? *name : OPERATION_BAD;
}

static void read_operation(struct part *part) {
    part->has_colon = accept_char(':');
    if (part->text && is_one_of(peek_char(), part->has_colon ? "-=?+" : "-=?+#%"))
        part->operation = take_raw();
    else if (!part->text || part->has_colon || peek_char() != '}')
        part->operation = OPERATION_BAD;
    part->is_greedy = is_one_of(part->operation, "#%") && accept_char(part->operation);
}

static struct part *read_braces(bool is_quoted) {
    struct part *part = new_part(PART_PARAMETER, is_quoted);
    part->text = read_parameter_name(true);
    if (part->text && *part->text == '#')
        read_length(part);
    if (!part->operation)
        read_operation(part);
    /* Quotes around the whole expansion do not quote a pattern. */
    part->operand = read_parts(IN_BRACES, is_quoted && !is_one_of(part->operation, "#%"));
    return part;
}

/* After a dollar sign. Returns null if that is just a character. */
static struct part *read_expansion(bool is_quoted) {
    if (accept_char('{'))
        return read_braces(is_quoted);
    struct part *part = new_part(PART_PARAMETER, is_quoted);
    if (!accept_char('('))
        return (part->text = read_parameter_name(false)) ? part : NULL;
    if (accept_char('(')) {
        part->kind = PART_ARITHMETIC;
        part->operand = read_parts(IN_ARITHMETIC, true);
    } else {
        part->kind = PART_COMMAND;
        part->command = parse_substitution(TOKEN_CLOSE);
    }
    return part;
}

static void read_escape(struct builder *builder, enum context context, bool is_quoted) {
    const char *special = context == IN_TEMPLATE ? "$`\\" : context == IN_BRACES ? "$`\\\"}" : "$`\\\"";
    bool escapes = is_quoted ? is_one_of(peek_raw(), special) : peek_raw() != EOF;
    add_literal(builder, escapes ? take_raw() : '\\', true);
}

/* Takes the characters that close the context, if they are next. */
static bool is_at_end(enum context context, int open_parentheses) {
    static const char *const complaints[] = {[IN_DOUBLE_QUOTES] = "Unterminated quoted string",
                                             [IN_BRACES] = "Missing '}'",
                                             [IN_ARITHMETIC] = "Missing '))'"};
    int c = peek_char();
    if (context == IN_WORD || context == IN_TEMPLATE)
        return c == EOF || (context == IN_WORD && is_one_of(c, " \t\n;&|()<>"));
    if (c == EOF)
        syntax_error(complaints[context]);
    if (context != IN_ARITHMETIC)
        return accept_char(context == IN_BRACES ? '}' : '"');
    if (open_parentheses > 0 || !accept_char(')'))
        return false;
    if (!accept_char(')'))
        syntax_error(complaints[context]);
    return true;
}

static struct part *read_parts(enum context context, bool is_quoted) {
    struct builder builder = {0};
    struct part *expansion;
    for (int open_parentheses = 0; !is_at_end(context, open_parentheses);) {
        int c = take_raw();
        open_parentheses += (c == '(') - (c == ')');
        if (c == '\\')
            read_escape(&builder, context, is_quoted);
        else if (c == '\'' && !is_quoted)
            add_parts(&builder, read_single_quotes());
        else if (c == '"' && (context == IN_WORD || context == IN_BRACES))
            add_parts(&builder, read_parts(IN_DOUBLE_QUOTES, true));
        else if (c == '`')
            add_parts(&builder, read_backquotes(is_quoted));
        else if (c == '$' && (expansion = read_expansion(is_quoted)))
            add_parts(&builder, expansion);
        else
            add_literal(&builder, c, is_quoted);
    }
    end_text(&builder);
    return builder.first;
}

struct part *read_word(void) {
    return read_parts(IN_WORD, false);
}

struct part *parse_template(const char *text, int line) {
    size_t length = transcript.length;
    push_string(text, line);
    struct part *parts = read_parts(IN_TEMPLATE, true);
    pop_input();
    transcript.length = length;
    return parts;
}
