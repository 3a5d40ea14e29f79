/* The shell's language: its syntax tree, and the input, lexer and parser that make it. */
#pragma once

#include "memory.h"

/* A word is a list of parts. */
struct part {
    enum { PART_TEXT, PART_PARAMETER, PART_COMMAND, PART_ARITHMETIC } kind;
    bool is_quoted;
    /* The text itself, or the parameter's name. */
    char *text;
    /* One of `- = ? + # %`, a constant below, or zero. */
    char operation;
    bool has_colon, is_greedy;
    struct part *operand;
    struct node *command;
    struct part *next;
};

enum { OPERATION_LENGTH = 'L', OPERATION_BAD = '!' };

struct word {
    struct part *parts;
    struct word *next;
};

enum token_kind {
    TOKEN_END,
    TOKEN_NEWLINE,
    TOKEN_WORD,
    TOKEN_SEMICOLON,
    TOKEN_END_CASE,
    TOKEN_BACKGROUND,
    TOKEN_AND,
    TOKEN_PIPE,
    TOKEN_OR,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    /* The rest are redirections. */
    TOKEN_FROM,
    TOKEN_TO,
    TOKEN_APPEND,
    TOKEN_CLOBBER,
    TOKEN_FROM_AND_TO,
    TOKEN_COPY_INPUT,
    TOKEN_COPY_OUTPUT,
    TOKEN_HERE,
    TOKEN_HERE_WITHOUT_TABS,
};

struct token {
    enum token_kind kind;
    struct part *parts;
    /* The word, if nothing in it is quoted or expanded. */
    const char *plain;
    /* The descriptor of a redirection. */
    int fd;
    /* Where it starts in the transcript. */
    size_t start;
    bool follows_blank_alias;
};

struct redirection {
    enum token_kind kind;
    int fd;
    /* A file's name, a descriptor, or the body of a here-document. */
    struct part *target;
    struct redirection *next;
};

enum node_kind {
    NODE_SIMPLE,     /* assignments, words */
    NODE_PIPELINE,   /* first, and each `next` */
    NODE_SEQUENCE,   /* first, and each `next` */
    NODE_AND,        /* first && second */
    NODE_OR,         /* first || second */
    NODE_NOT,        /* ! first */
    NODE_BACKGROUND, /* first & */
    NODE_SUBSHELL,   /* ( first ) */
    NODE_GROUP,      /* { first; } */
    NODE_IF,         /* if first; then second; else third; fi */
    NODE_WHILE,      /* while first; do second; done */
    NODE_UNTIL,      /* until first; do second; done */
    NODE_FOR,        /* for name in words; do first; done */
    NODE_CASE,       /* case words in first, and each `next`; esac */
    NODE_CASE_ITEM,  /* words) first;; */
    NODE_FUNCTION,   /* name() first */
};

struct node {
    enum node_kind kind;
    int line;
    struct node *first, *second, *third, *next;
    struct word *assignments, *words;
    struct redirection *redirections;
    const char *name;
    /* As it was typed, for `jobs`. */
    const char *source;
    /* What holds the tree. A function's definition keeps it alive. */
    struct arena *arena;
};

/* input.c */
struct alias {
    char *name, *value;
};

struct input {
    /* It is -1 for a string. */
    int fd;
    struct text buffer;
    size_t position;
    int line;
    bool has_ended, shows_prompts, needs_prompt;
    /* The name of the alias whose value this is. */
    char *alias;
    struct input *outer;
};

extern struct input *input;
extern struct table aliases;
/* The characters of the command that is being parsed. */
extern struct text transcript;
extern const char *next_prompt, *continuation_prompt;
extern bool left_blank_alias;

void push_string(const char *string, int line);
void push_descriptor(int fd);
/* Fails if the file cannot be opened. */
void push_file(const char *path);
bool push_alias(const char *name);
void pop_input(void);
/* Goes back to an earlier value of `input`. */
void pop_inputs_to(struct input *outer);
void discard_typed_input(void);
int peek_raw(void);
/* Skips line continuations. */
int peek_char(void);
int take_raw(void);
bool accept_char(int c);

/* words.c */
struct part *read_word(void);
/* Text in which only `$`, backquotes and backslashes are special. */
struct part *parse_template(const char *text, int line);
struct part *text_part(char *text, bool is_quoted);
/* The length of the variable's name that the string starts with. */
size_t name_length(const char *string);
bool is_name(const char *string);
bool is_assignment(const struct part *word);

/* lexer.c */
struct lexer {
    struct token token;
    bool has_token;
    /* Where the token that was taken last ends in the transcript. */
    size_t taken_end;
    struct here_document *unread_documents;
};

extern struct lexer lexer;
/* Where the parser allocates. */
extern struct arena *tree;

const struct token *peek_token(void);
struct token take_token(void);
/* Has the body read after the next newline. `word` is the delimiter, which was just taken. */
void expect_here_document(struct redirection *redirection, const struct token *word);
bool is_keyword(const char *word);
_Noreturn void syntax_error(const char *message);
/* Complains of the next token. `expected` may be null. */
_Noreturn void unexpected(const char *expected);

/* parser.c */
/* Parses up to the end of a line into `tree`. Returns false at the end of the input. */
bool parse_line(struct node **command);
/* Parses commands inside a word, up to `closer`. */
struct node *parse_substitution(enum token_kind closer);
