#include "internal/characters.h"
#include "regex/program.h"
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_LENGTH (1 << 20)
#define UNBOUNDED (-1)
/* Marks a character that has a special meaning where it stands. */
#define OPERATOR(character) (-(character))

struct compiler {
    struct __regex_program *program;
    const char *text;
    int flags;
    int capacity, error;
    int groups, closed_groups, depth;
    int next_loop_slot;
};

static void alternatives(struct compiler *compiler);

static void fail(struct compiler *compiler, int error) {
    if (!compiler->error)
        compiler->error = error;
    compiler->text = "";
}

static int make_room(struct compiler *compiler, int count) {
    struct __regex_program *program = compiler->program;
    if (program->length + count > MAX_LENGTH)
        fail(compiler, REG_ESIZE);
    if (!compiler->error && program->length + count > compiler->capacity) {
        compiler->capacity = 2 * (program->length + count) + 8;
        struct instruction *code = realloc(program->code, compiler->capacity * sizeof *code);
        if (code)
            program->code = code;
        else
            fail(compiler, REG_ESPACE);
    }
    return !compiler->error;
}

static void insert(struct compiler *compiler, int at, enum operation operation, int value, int jump) {
    struct __regex_program *program = compiler->program;
    if (!make_room(compiler, 1))
        return;
    memmove(program->code + at + 1, program->code + at, (program->length++ - at) * sizeof *program->code);
    program->code[at] = (struct instruction){operation, value, jump};
}

static void emit(struct compiler *compiler, enum operation operation, int value, int jump) {
    insert(compiler, compiler->program->length, operation, value, jump);
}

/* The two dialects differ in which operators need a backslash. */
static int next_token(struct compiler *compiler) {
    if (!*compiler->text)
        return 0;
    int is_escaped = *compiler->text == '\\';
    if (is_escaped && !*++compiler->text) {
        fail(compiler, REG_EESCAPE);
        return 0;
    }
    int character = __next_character(&compiler->text, compiler->program->is_utf8);
    if (character < ASCII_SIZE && strchr("(){}|+?", character))
        return is_escaped == !(compiler->flags & REG_EXTENDED) ? OPERATOR(character) : character;
    if (character < ASCII_SIZE && strchr(is_escaped ? "123456789wWsSbB<>`'" : "^$.*[", character))
        return OPERATOR(character);
    return character;
}

static int peek(struct compiler *compiler) {
    struct compiler copy = *compiler;
    int token = next_token(&copy);
    if (copy.error)
        fail(compiler, copy.error);
    return token;
}

static int accept(struct compiler *compiler, int token) {
    return peek(compiler) == token && next_token(compiler);
}

static int is_at_branch_end(struct compiler *compiler) {
    int token = peek(compiler);
    return !token || token == OPERATOR('|') || (token == OPERATOR(')') && compiler->depth > 0);
}

static void character_set(struct compiler *compiler, const char **list) {
    struct __regex_program *program = compiler->program;
    struct character_set *sets = realloc(program->sets, (program->set_count + 1) * sizeof *sets);
    if (!sets)
        return fail(compiler, REG_ESPACE);
    program->sets = sets;
    struct character_set *set = &sets[program->set_count];
    set->list = *list;
    for (int character = 0; character < ASCII_SIZE; character++) {
        *list = set->list;
        int result = __bracket_matches(list, character, program->bracket_flags);
        if (result < 0)
            return fail(compiler, -result);
        set->has_ascii[character] = result;
    }
    if (*set->list == '^' && (compiler->flags & REG_NEWLINE))
        set->has_ascii['\n'] = 0;
    emit(compiler, SET, program->set_count++, 0);
}

static void group(struct compiler *compiler) {
    int number = ++compiler->groups;
    emit(compiler, SAVE, 2 * number, 0);
    compiler->depth++;
    alternatives(compiler);
    compiler->depth--;
    if (!accept(compiler, OPERATOR(')')))
        fail(compiler, REG_EPAREN);
    emit(compiler, SAVE, 2 * number + 1, 0);
    compiler->closed_groups |= number < 10 ? 1 << number : 0;
}

/* Returns whether what it read can be repeated. */
static int atom(struct compiler *compiler, int is_first) {
    int token = next_token(compiler), symbol = abs(token), is_extended = compiler->flags & REG_EXTENDED;
    int is_anchor = symbol == '^' ? is_extended || is_first : is_extended || is_at_branch_end(compiler);
    if (token > 0 || symbol == '}' || (symbol == ')' && is_extended) || (strchr("*+?", symbol) && !is_extended) ||
        (strchr("^$", symbol) && !is_anchor)) {
        int folded = compiler->flags & REG_ICASE ? __fold_case(symbol, compiler->program->is_utf8) : symbol;
        emit(compiler, CHARACTER, folded, 0);
    } else if (strchr("^$`'<>bB", symbol)) {
        emit(compiler, ASSERT, symbol, 0);
        return 0;
    } else if (symbol == '.') {
        emit(compiler, ANY, 0, 0);
    } else if (symbol == '[') {
        character_set(compiler, &compiler->text);
    } else if (isalpha(symbol)) {
        const char *list = (tolower(symbol) == 'w' ? "^[:alnum:]_]" : "^[:space:]]") + !!islower(symbol);
        character_set(compiler, &list);
    } else if (symbol == '(') {
        group(compiler);
    } else if (isdigit(symbol) && (compiler->closed_groups & 1 << (symbol - '0'))) {
        compiler->program->has_back_references = 1;
        emit(compiler, BACK_REFERENCE, symbol - '0', 0);
    } else {
        fail(compiler, isdigit(symbol) ? REG_ESUBREG : symbol == ')' ? REG_EPAREN : REG_BADRPT);
    }
    return 1;
}

/* Makes the code from `start` on run once or more. */
static void loop(struct compiler *compiler, int start) {
    struct __regex_program *program = compiler->program;
    if (program->length - start > 1 || program->code[start].operation == BACK_REFERENCE) {
        int slot = compiler->next_loop_slot;
        compiler->next_loop_slot += 2;
        insert(compiler, start++, SAVE, slot, 0);
        insert(compiler, start, SAVE, slot + 1, 0);
        emit(compiler, PROGRESS, slot, 3);
    }
    emit(compiler, SPLIT, 0, 2);
    emit(compiler, JUMP, 0, start - program->length);
}

/* Writes the code from `start` on as often as needed. The copies beyond `min` can each be skipped, with the rest. */
static void repeat(struct compiler *compiler, int start, int min, int max) {
    struct __regex_program *program = compiler->program;
    int size = program->length - start, copies = max != UNBOUNDED ? max : min ? min : 1;
    if (copies == 0)
        program->length = start;
    if (compiler->error || copies == 0 || size == 0)
        return;
    for (int i = 1; i < copies && make_room(compiler, size); i++, program->length += size)
        memcpy(program->code + program->length, program->code + start, size * sizeof *program->code);
    if (max == UNBOUNDED && !compiler->error)
        loop(compiler, program->length - size);
    for (int i = copies - 1; i >= min && !compiler->error; i--)
        insert(compiler, start + i * size, SPLIT, 0, program->length + 1 - (start + i * size));
}

static int bound(struct compiler *compiler, int fallback) {
    if (!isdigit(*compiler->text))
        return fallback;
    long value = strtol(compiler->text, (char **)&compiler->text, 10);
    if (value > RE_DUP_MAX)
        fail(compiler, REG_ESIZE);
    return value;
}

static void interval(struct compiler *compiler, int start) {
    int min = bound(compiler, UNBOUNDED), has_comma = accept(compiler, ',');
    int max = has_comma ? bound(compiler, UNBOUNDED) : min;
    if (!accept(compiler, OPERATOR('}')))
        fail(compiler, strchr(compiler->text, '}') ? REG_BADBR : REG_EBRACE);
    if ((min == UNBOUNDED && !has_comma) || (max != UNBOUNDED && max < min))
        fail(compiler, REG_BADBR);
    repeat(compiler, start, min == UNBOUNDED ? 0 : min, max);
}

/* piece: atom ('*' | '+' | '?' | '{' interval)* */
static void piece(struct compiler *compiler, int is_first) {
    int start = compiler->program->length;
    if (!atom(compiler, is_first))
        return;
    for (int token; (token = peek(compiler)) < 0 && strchr("*+?{", -token);) {
        next_token(compiler);
        if (token == OPERATOR('{'))
            interval(compiler, start);
        else
            repeat(compiler, start, token == OPERATOR('+'), token == OPERATOR('?') ? 1 : UNBOUNDED);
    }
}

/* alternatives: piece* ('|' alternatives)? */
static void alternatives(struct compiler *compiler) {
    struct __regex_program *program = compiler->program;
    int start = program->length;
    for (int is_first = 1; !is_at_branch_end(compiler); is_first = 0)
        piece(compiler, is_first);
    if (!accept(compiler, OPERATOR('|')))
        return;
    insert(compiler, start, SPLIT, 0, program->length + 2 - start);
    int exit = program->length;
    emit(compiler, JUMP, 0, 0);
    alternatives(compiler);
    if (!compiler->error)
        program->code[exit].jump = program->length - exit;
}

int regcomp(regex_t *regex, const char *pattern, int flags) {
    struct __regex_program *program = calloc(1, sizeof *program);
    *regex = (regex_t){.__program = program, .__flags = flags};
    if (program)
        program->pattern = strdup(pattern);
    if (!program || !program->pattern) {
        regfree(regex);
        return REG_ESPACE;
    }
    program->is_utf8 = MB_CUR_MAX > 1;
    program->bracket_flags = (program->is_utf8 ? BRACKET_IS_UTF8 : 0) | (flags & REG_ICASE ? BRACKET_FOLDS_CASE : 0);
    struct compiler compiler = {program, program->pattern, flags, .next_loop_slot = 2};
    /* The loops' slots come after those of every possible group. */
    for (const char *next = pattern; *next; next++)
        compiler.next_loop_slot += *next == '(' ? 2 : 0;
    alternatives(&compiler);
    emit(&compiler, ACCEPT, 0, 0);
    for (int i = 0; i < program->length && !compiler.error; i++)
        if (program->code[i].operation == SPLIT)
            program->code[i].value = program->split_count++;
    program->slot_count = compiler.next_loop_slot;
    regex->re_nsub = compiler.groups;
    if (compiler.error)
        regfree(regex);
    return compiler.error;
}

void regfree(regex_t *regex) {
    struct __regex_program *program = regex->__program;
    if (program) {
        free(program->pattern);
        free(program->code);
        free(program->sets);
    }
    free(program);
    regex->__program = NULL;
}

size_t regerror(int code, const regex_t *regex, char *buffer, size_t size) {
    static const char *const messages[] = {
        [REG_NOERROR] = "Success",
        [REG_NOMATCH] = "No match",
        [REG_BADPAT] = "Invalid regular expression",
        [REG_ECOLLATE] = "Invalid collation character",
        [REG_ECTYPE] = "Invalid character class name",
        [REG_EESCAPE] = "Trailing backslash",
        [REG_ESUBREG] = "Invalid back reference",
        [REG_EBRACK] = "Unmatched [, [^, [:, [., or [=",
        [REG_EPAREN] = "Unmatched ( or \\(",
        [REG_EBRACE] = "Unmatched \\{",
        [REG_BADBR] = "Invalid content of \\{\\}",
        [REG_ERANGE] = "Invalid range end",
        [REG_ESPACE] = "Memory exhausted",
        [REG_BADRPT] = "Invalid preceding regular expression",
        [REG_EEND] = "Premature end of regular expression",
        [REG_ESIZE] = "Regular expression too big",
        [REG_ERPAREN] = "Unmatched ) or \\)",
    };
    if (code < 0 || code > REG_ERPAREN)
        abort();
    return snprintf(buffer, size, "%s", messages[code]) + 1;
}
