/* Splits the input into words and operators, and reads the bodies of here-documents. */
#include "shell.h"

struct here_document {
    struct redirection *redirection;
    const char *delimiter;
    bool is_literal;
    struct here_document *next;
};

struct lexer lexer;
struct arena *tree;

/* Every operator's beginning is an operator too. */
static const char *const OPERATORS[] = {
    [TOKEN_SEMICOLON] = ";",
    [TOKEN_END_CASE] = ";;",
    [TOKEN_BACKGROUND] = "&",
    [TOKEN_AND] = "&&",
    [TOKEN_PIPE] = "|",
    [TOKEN_OR] = "||",
    [TOKEN_OPEN] = "(",
    [TOKEN_CLOSE] = ")",
    [TOKEN_FROM] = "<",
    [TOKEN_TO] = ">",
    [TOKEN_APPEND] = ">>",
    [TOKEN_CLOBBER] = ">|",
    [TOKEN_FROM_AND_TO] = "<>",
    [TOKEN_COPY_INPUT] = "<&",
    [TOKEN_COPY_OUTPUT] = ">&",
    [TOKEN_HERE] = "<<",
    [TOKEN_HERE_WITHOUT_TABS] = "<<-",
};

bool is_keyword(const char *word) {
    static const char *const keywords[] = {"!",    "{",  "}",   "case", "do", "done", "elif",  "else",
                                           "esac", "fi", "for", "if",   "in", "then", "until", "while"};
    for (size_t index = 0; word && index < COUNT(keywords); index++)
        if (strcmp(word, keywords[index]) == 0)
            return true;
    return false;
}

void syntax_error(const char *message) {
    current_line = input->line;
    fail("Syntax error: %s", message);
}

static const char *describe(const struct token *token) {
    if (token->kind == TOKEN_END || token->kind == TOKEN_NEWLINE)
        return token->kind == TOKEN_END ? "end of file" : "newline";
    if (token->kind == TOKEN_WORD)
        return is_keyword(token->plain) ? formatted("\"%s\"", token->plain) : "word";
    return token->kind >= TOKEN_FROM ? "redirection" : formatted("\"%s\"", OPERATORS[token->kind]);
}

void unexpected(const char *expected) {
    const char *message = formatted("%s unexpected", describe(peek_token()));
    if (expected && strcmp(expected, "word") != 0)
        expected = formatted("\"%s\"", expected);
    syntax_error(expected ? formatted("%s (expecting %s)", message, expected) : message);
}

void expect_here_document(struct redirection *redirection, const struct token *word) {
    struct here_document *document = allocate(tree, sizeof *document), **last = &lexer.unread_documents;
    struct text delimiter = {0};
    char quote = 0;
    for (size_t index = word->start; index < lexer.taken_end; index++) {
        char c = transcript.bytes[index];
        if (quote ? c == quote : c == '\'' || c == '"')
            quote ^= c;
        else
            add_char(&delimiter, c == '\\' && !quote ? transcript.bytes[++index] : c);
    }
    document->redirection = redirection;
    document->is_literal = delimiter.length < lexer.taken_end - word->start;
    document->delimiter = finish_text(&delimiter, tree);
    while (*last)
        last = &(*last)->next;
    *last = document;
}

/* Adds a line to the body, unless it is the delimiter. Returns whether more follow. */
static bool read_document_line(const struct here_document *document, struct text *body) {
    size_t start = body->length, length = strlen(document->delimiter);
    while (document->redirection->kind == TOKEN_HERE_WITHOUT_TABS && peek_raw() == '\t')
        take_raw();
    int c;
    while ((c = take_raw()) != '\n' && c != EOF) {
        add_char(body, c);
        if (c == '\\' && !document->is_literal && peek_raw() != EOF)
            add_char(body, take_raw());
    }
    if (body->length - start == length && (!length || memcmp(body->bytes + start, document->delimiter, length) == 0)) {
        body->length = start;
        return false;
    }
    if (c == '\n')
        add_char(body, c);
    return c != EOF;
}

static void read_here_documents(void) {
    struct here_document *document = lexer.unread_documents;
    for (lexer.unread_documents = NULL; document; document = document->next) {
        struct text body = {0};
        int line = input->line;
        while (read_document_line(document, &body))
            continue;
        char *text = finish_text(&body, tree);
        document->redirection->target = document->is_literal ? text_part(text, true) : parse_template(text, line);
    }
}

/* Takes the longest operator that is next. If there is none, a word is. */
static enum token_kind read_operator(void) {
    enum token_kind found = TOKEN_WORD;
    char spelling[8] = "";
    for (size_t length = 0, kind; peek_char() != EOF; found = kind) {
        spelling[length++] = peek_char();
        for (kind = TOKEN_SEMICOLON; kind < COUNT(OPERATORS); kind++)
            if (*OPERATORS[kind] == *spelling && strcmp(OPERATORS[kind], spelling) == 0)
                break;
        if (kind == COUNT(OPERATORS))
            break;
        take_raw();
    }
    return found;
}

static struct token read_token(void) {
    left_blank_alias = false;
    while (isblank(peek_char()))
        take_raw();
    if (peek_char() == '#')
        while (peek_raw() != '\n' && take_raw() != EOF)
            continue;
    struct token token = {.start = transcript.length, .follows_blank_alias = left_blank_alias};
    if (peek_char() == EOF || peek_char() == '\n') {
        token.kind = take_raw() == EOF ? TOKEN_END : TOKEN_NEWLINE;
        read_here_documents();
    } else if ((token.kind = read_operator()) != TOKEN_WORD)
        token.fd = *OPERATORS[token.kind] == '>';
    else {
        struct part *parts = token.parts = read_word();
        token.plain = parts->kind == PART_TEXT && !parts->is_quoted && !parts->next ? parts->text : NULL;
        bool is_digit = token.plain && isdigit((unsigned char)token.plain[0]) && !token.plain[1];
        if (is_digit && (peek_char() == '<' || peek_char() == '>'))
            token = (struct token){.kind = read_operator(), .fd = *token.plain - '0', .start = token.start};
    }
    return token;
}

const struct token *peek_token(void) {
    if (!lexer.has_token) {
        struct token token = read_token();
        lexer.token = token;
        lexer.has_token = true;
    }
    return &lexer.token;
}

struct token take_token(void) {
    peek_token();
    lexer.has_token = false;
    lexer.taken_end = transcript.length;
    return lexer.token;
}
