/* $((...)): C's integer expressions, without increments and commas. */
#include "shell.h"
#include <limits.h>

struct reader {
    const char *whole, *at;
    /* Above zero, this operand is not needed, so it has no effects. */
    int skipping;
};

struct operation {
    const char *spelling;
    int precedence;
    /* It can stand before `=`. */
    bool assigns;
};

/* Longer spellings come first. */
static const struct operation OPERATIONS[] = {
    {"||", 1, false}, {"&&", 2, false}, {"==", 6, false}, {"!=", 6, false}, {"<=", 7, false}, {">=", 7, false},
    {"<<", 8, true},  {">>", 8, true},  {"|", 3, true},   {"^", 4, true},   {"&", 5, true},   {"<", 7, false},
    {">", 7, false},  {"+", 9, true},   {"-", 9, true},   {"*", 10, true},  {"/", 10, true},  {"%", 10, true},
};

static long assignment(struct reader *reader);

static _Noreturn void reject(const struct reader *reader, const char *why) {
    fail("arithmetic expression: %s: \"%s\"", why, reader->whole);
}

static char peek(struct reader *reader) {
    while (isspace((unsigned char)*reader->at))
        reader->at++;
    return *reader->at;
}

static bool accept(struct reader *reader, char c) {
    return peek(reader) == c && *reader->at++;
}

static const struct operation *peek_operation(struct reader *reader) {
    char c = peek(reader);
    for (const struct operation *each = OPERATIONS; each < OPERATIONS + COUNT(OPERATIONS); each++)
        if (each->spelling[0] == c && (!each->spelling[1] || each->spelling[1] == reader->at[1]))
            return each;
    return NULL;
}

static char *take_name(struct reader *reader) {
    peek(reader);
    size_t length = name_length(reader->at);
    reader->at += length;
    return length ? copy_into(&scratch, reader->at - length, length) : NULL;
}

static long value_of(const struct reader *reader, const char *name) {
    const char *value = reader->skipping ? NULL : get_variable(name);
    if (!value)
        return 0;
    char *end;
    long number = strtol(value, &end, 0);
    if (end[strspn(end, " \t\n")])
        fail("Illegal number: %s", value);
    return number;
}

static long divide(const struct reader *reader, char kind, long left, long right) {
    if (reader->skipping)
        return 0;
    if (right == 0)
        reject(reader, "division by zero");
    if (left == LONG_MIN && right == -1)
        return kind == '/' ? left : 0;
    return kind == '/' ? left / right : left % right;
}

static long apply(const struct reader *reader, const char *spelling, long left, long right) {
    char second = spelling[1];
    unsigned long bits = left;
    switch (spelling[0]) {
    case '|':
        return second ? left || right : left | right;
    case '&':
        return second ? left && right : left & right;
    case '^':
        return left ^ right;
    case '=':
        return left == right;
    case '!':
        return left != right;
    case '<':
        return second == '<' ? (long)(bits << (right & 63)) : second ? left <= right : left < right;
    case '>':
        return second == '>' ? left >> (right & 63) : second ? left >= right : left > right;
    case '+':
        return bits + right;
    case '-':
        return bits - right;
    case '*':
        return bits * right;
    default:
        return divide(reader, spelling[0], left, right);
    }
}

/* unary: ('+' | '-' | '!' | '~') unary | '(' assignment ')' | number | name */
static long unary(struct reader *reader) {
    if (accept(reader, '+'))
        return unary(reader);
    if (accept(reader, '-'))
        return -(unsigned long)unary(reader);
    if (accept(reader, '!'))
        return !unary(reader);
    if (accept(reader, '~'))
        return ~unary(reader);
    if (accept(reader, '(')) {
        long value = assignment(reader);
        if (!accept(reader, ')'))
            reject(reader, "expecting ')'");
        return value;
    }
    if (isdigit((unsigned char)peek(reader)))
        return strtol(reader->at, (char **)&reader->at, 0);
    const char *name = take_name(reader);
    if (!name)
        reject(reader, "expecting primary");
    return value_of(reader, name);
}

/* binary: unary (operator unary)*, with operators that bind at least as tightly as `precedence` */
static long binary(struct reader *reader, int precedence) {
    long left = unary(reader);
    for (const struct operation *next; (next = peek_operation(reader)) && next->precedence >= precedence;) {
        bool is_decided = next->precedence == 1 ? left : next->precedence == 2 && !left;
        reader->at += strlen(next->spelling);
        reader->skipping += is_decided;
        long right = binary(reader, next->precedence + 1);
        reader->skipping -= is_decided;
        left = apply(reader, next->spelling, left, right);
    }
    return left;
}

static long branch(struct reader *reader, bool is_taken) {
    reader->skipping += !is_taken;
    long value = assignment(reader);
    reader->skipping -= !is_taken;
    return value;
}

/* conditional: binary ['?' assignment ':' assignment] */
static long conditional(struct reader *reader) {
    long condition = binary(reader, 1);
    if (!accept(reader, '?'))
        return condition;
    long if_true = branch(reader, condition);
    if (!accept(reader, ':'))
        reject(reader, "expecting ':'");
    long if_false = branch(reader, !condition);
    return condition ? if_true : if_false;
}

/* assignment: name [operator] '=' assignment | conditional */
static long assignment(struct reader *reader) {
    const char *start = reader->at, *name = take_name(reader);
    const struct operation *operation = peek_operation(reader);
    reader->at += operation ? strlen(operation->spelling) : 0;
    if (!name || (operation && !operation->assigns) || *reader->at != '=') {
        reader->at = start;
        return conditional(reader);
    }
    reader->at++;
    long value = assignment(reader);
    if (operation)
        value = apply(reader, operation->spelling, value_of(reader, name), value);
    if (!reader->skipping)
        set_variable(name, formatted("%ld", value), 0);
    return value;
}

long evaluate_arithmetic(const char *expression) {
    struct reader reader = {expression, expression, 0};
    long value = assignment(&reader);
    if (peek(&reader))
        reject(&reader, "expecting EOF");
    return value;
}
