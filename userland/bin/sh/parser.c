/* Builds the syntax tree. Each function is a rule of the grammar. */
#include "shell.h"

static struct node *compound_list(bool may_be_empty);
static struct node *command(void);

static struct node *new_node(enum node_kind kind, struct node *first) {
    struct node *node = allocate(tree, sizeof *node);
    *node = (struct node){.kind = kind, .line = input->line, .first = first, .arena = tree};
    return node;
}

static struct word **append_word(struct word **last, struct part *parts) {
    *last = allocate(tree, sizeof **last);
    (*last)->parts = parts;
    return &(*last)->next;
}

static struct node *with_source(struct node *node, size_t start) {
    if (options.monitor || options.interactive)
        node->source = copy_into(tree, transcript.bytes + start, lexer.taken_end > start ? lexer.taken_end - start : 0);
    return node;
}

static bool is_next(enum token_kind kind) {
    return peek_token()->kind == kind;
}

static bool accept(enum token_kind kind) {
    if (!is_next(kind))
        return false;
    take_token();
    return true;
}

static bool is_next_word(const char *word) {
    const char *plain = peek_token()->plain;
    return plain && strcmp(plain, word) == 0;
}

static bool accept_word(const char *word) {
    return is_next_word(word) && accept(TOKEN_WORD);
}

static void expect_word(const char *word) {
    if (!accept_word(word))
        unexpected(word);
}

static void skip_newlines(void) {
    while (accept(TOKEN_NEWLINE))
        continue;
}

static void substitute_aliases(void) {
    const char *name;
    while (aliases.count > 0 && (name = peek_token()->plain) && !is_keyword(name) && push_alias(name))
        transcript.length = take_token().start;
}

/* redirection: [digit] operator word */
static bool redirection(struct node *node) {
    if (peek_token()->kind < TOKEN_FROM)
        return false;
    struct token operation = take_token();
    if (!is_next(TOKEN_WORD))
        unexpected(NULL);
    struct token word = take_token();
    struct redirection **last = &node->redirections;
    while (*last)
        last = &(*last)->next;
    *last = allocate(tree, sizeof **last);
    **last = (struct redirection){operation.kind, operation.fd, word.parts, NULL};
    if (operation.kind >= TOKEN_HERE)
        expect_here_document(*last, &word);
    return true;
}

/* function_definition: name '(' ')' command */
static struct node *function_definition(struct node *node, const char *name) {
    if (!accept(TOKEN_CLOSE))
        unexpected(")");
    const struct builtin *builtin = name ? find_builtin(name) : NULL;
    if (!name || !is_name(name) || (builtin && builtin->kind != REGULAR))
        syntax_error("Bad function name");
    skip_newlines();
    node->kind = NODE_FUNCTION;
    node->name = name;
    node->first = command();
    return node;
}

/* simple_command: (assignment | redirection)* (word | redirection)* */
static struct node *simple_command(void) {
    struct node *node = new_node(NODE_SIMPLE, NULL);
    struct word **assignments = &node->assignments, **words = &node->words;
    for (;;) {
        if (!node->words || peek_token()->follows_blank_alias)
            substitute_aliases();
        if (redirection(node))
            continue;
        if (!is_next(TOKEN_WORD))
            return node;
        struct token word = take_token();
        bool is_first = !node->words && !node->assignments && !node->redirections;
        if (!node->words && is_assignment(word.parts))
            assignments = append_word(assignments, word.parts);
        else if (is_first && accept(TOKEN_OPEN))
            return function_definition(node, word.plain);
        else
            words = append_word(words, word.parts);
    }
}

static struct node *list_until(const char *keyword) {
    struct node *list = compound_list(false);
    expect_word(keyword);
    return list;
}

/* if_clause: list 'then' list ('elif' if_clause | ['else' list] 'fi') */
static struct node *if_clause(void) {
    struct node *node = new_node(NODE_IF, list_until("then"));
    node->second = compound_list(false);
    if (accept_word("elif"))
        node->third = if_clause();
    else if (accept_word("else"))
        node->third = list_until("fi");
    else
        expect_word("fi");
    return node;
}

/* while_clause: list 'do' list 'done' */
static struct node *while_clause(enum node_kind kind) {
    struct node *node = new_node(kind, list_until("do"));
    node->second = list_until("done");
    return node;
}

/* for_clause: name ['in' word*] separator 'do' list 'done' */
static struct node *for_clause(void) {
    static struct part all_arguments = {.kind = PART_PARAMETER, .is_quoted = true, .text = "@"};
    struct node *node = new_node(NODE_FOR, NULL);
    node->name = take_token().plain;
    if (!node->name || !is_name(node->name))
        syntax_error("Bad for loop variable");
    skip_newlines();
    if (accept_word("in")) {
        for (struct word **last = &node->words; is_next(TOKEN_WORD);)
            last = append_word(last, take_token().parts);
        if (!is_next(TOKEN_SEMICOLON) && !is_next(TOKEN_NEWLINE))
            unexpected(NULL);
    } else
        append_word(&node->words, &all_arguments);
    accept(TOKEN_SEMICOLON);
    skip_newlines();
    expect_word("do");
    node->first = list_until("done");
    return node;
}

/* case_item: ['('] word ('|' word)* ')' [list] [';;'] */
static struct node *case_item(void) {
    struct node *node = new_node(NODE_CASE_ITEM, NULL);
    struct word **last = &node->words;
    accept(TOKEN_OPEN);
    do {
        if (!is_next(TOKEN_WORD))
            unexpected(")");
        last = append_word(last, take_token().parts);
    } while (accept(TOKEN_PIPE));
    if (!accept(TOKEN_CLOSE))
        unexpected(")");
    node->first = compound_list(true);
    if (!accept(TOKEN_END_CASE) && !is_next_word("esac"))
        unexpected(";;");
    return node;
}

/* case_clause: word 'in' case_item* 'esac' */
static struct node *case_clause(void) {
    struct node *node = new_node(NODE_CASE, NULL);
    if (!is_next(TOKEN_WORD))
        unexpected("word");
    append_word(&node->words, take_token().parts);
    skip_newlines();
    expect_word("in");
    skip_newlines();
    for (struct node **last = &node->first; !accept_word("esac"); last = &(*last)->next) {
        *last = case_item();
        skip_newlines();
    }
    return node;
}

static struct node *compound_command(void) {
    if (accept(TOKEN_OPEN)) {
        struct node *node = new_node(NODE_SUBSHELL, compound_list(false));
        if (!accept(TOKEN_CLOSE))
            unexpected(")");
        return node;
    }
    if (accept_word("{"))
        return new_node(NODE_GROUP, list_until("}"));
    if (accept_word("if"))
        return if_clause();
    if (accept_word("while"))
        return while_clause(NODE_WHILE);
    if (accept_word("until"))
        return while_clause(NODE_UNTIL);
    if (accept_word("for"))
        return for_clause();
    if (accept_word("case"))
        return case_clause();
    unexpected(NULL);
}

/* command: simple_command | compound_command redirection* */
static struct node *command(void) {
    substitute_aliases();
    const struct token *token = peek_token();
    size_t start = token->start;
    int line = input->line;
    if (token->kind == TOKEN_WORD ? !is_keyword(token->plain) : token->kind >= TOKEN_FROM)
        return with_source(simple_command(), start);
    struct node *node = compound_command();
    node->line = line;
    while (redirection(node))
        continue;
    return with_source(node, start);
}

/* pipeline: ['!'] command ('|' command)* */
static struct node *pipeline(void) {
    substitute_aliases();
    bool is_negated = accept_word("!");
    struct node *node = command();
    if (is_next(TOKEN_PIPE)) {
        node = new_node(NODE_PIPELINE, node);
        for (struct node *last = node->first; accept(TOKEN_PIPE); last = last->next) {
            skip_newlines();
            last->next = command();
        }
    }
    return is_negated ? new_node(NODE_NOT, node) : node;
}

/* and_or: pipeline (('&&' | '||') pipeline)* ['&'] */
static struct node *and_or(void) {
    size_t start = peek_token()->start;
    struct node *node = pipeline();
    while (is_next(TOKEN_AND) || is_next(TOKEN_OR)) {
        node = new_node(take_token().kind == TOKEN_AND ? NODE_AND : NODE_OR, node);
        skip_newlines();
        node->second = pipeline();
    }
    if (!is_next(TOKEN_BACKGROUND))
        return node;
    with_source(node, start);
    take_token();
    return new_node(NODE_BACKGROUND, node);
}

static bool is_at_end_of_list(void) {
    static const char *const closers[] = {"}", "do", "done", "elif", "else", "esac", "fi", "then"};
    substitute_aliases();
    for (size_t index = 0; index < COUNT(closers); index++)
        if (is_next_word(closers[index]))
            return true;
    return is_next(TOKEN_END) || is_next(TOKEN_CLOSE) || is_next(TOKEN_END_CASE);
}

/* compound_list: and_or (separator and_or)* [separator] */
static struct node *compound_list(bool may_be_empty) {
    struct node *list = new_node(NODE_SEQUENCE, NULL);
    for (struct node **last = &list->first;; last = &(*last)->next) {
        skip_newlines();
        if (is_at_end_of_list() && (may_be_empty || list->first || is_next(TOKEN_END)))
            return list;
        *last = and_or();
        if ((*last)->kind != NODE_BACKGROUND && !accept(TOKEN_SEMICOLON) && !is_next(TOKEN_NEWLINE))
            return list;
    }
}

/* line: [and_or (';' and_or)* [';']] newline */
bool parse_line(struct node **command) {
    lexer = (struct lexer){0};
    transcript.length = 0;
    if (is_next(TOKEN_END))
        return false;
    *command = new_node(NODE_SEQUENCE, NULL);
    for (struct node **last = &(*command)->first;; last = &(*last)->next) {
        substitute_aliases();
        if (accept(TOKEN_NEWLINE) || accept(TOKEN_END))
            return true;
        *last = and_or();
        bool is_separated = (*last)->kind == NODE_BACKGROUND || accept(TOKEN_SEMICOLON);
        if (!is_separated && !is_next(TOKEN_NEWLINE) && !is_next(TOKEN_END))
            unexpected(NULL);
    }
}

struct node *parse_substitution(enum token_kind closer) {
    struct lexer outer = lexer;
    lexer = (struct lexer){0};
    struct node *list = compound_list(true);
    if (!accept(closer))
        unexpected(closer == TOKEN_CLOSE ? ")" : NULL);
    lexer = outer;
    return list;
}
