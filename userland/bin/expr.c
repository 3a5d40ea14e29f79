#include "common/tool.h"
#include <regex.h>

/* The operators, from the loosest to the tightest. */
static const char *const levels[] = {" | ", " & ", " < <= = == != >= > ", " + - ", " * / % ", " : "};

static char **next;

static const char *expression(int level);

static bool is_integer(const char *value) {
    value += *value == '-';
    return *value && !value[strspn(value, "0123456789")];
}

static bool is_null(const char *value) {
    return !*value || (is_integer(value) && atol(value) == 0);
}

static long integer(const char *value) {
    if (!is_integer(value))
        die("non-integer argument");
    errno = 0;
    long result = strtol(value, NULL, 10);
    if (errno)
        die("%s: %m", value);
    return result;
}

static const char *number(long value) {
    return formatted("%ld", value);
}

static const char *match(const char *text, const char *pattern) {
    regex_t regex;
    regmatch_t parts[2];
    char message[80];
    int error = regcomp(&regex, pattern, 0);
    if (error && regerror(error, &regex, message, sizeof message))
        die("%s", message);
    bool is_found = regexec(&regex, text, 2, parts, 0) == 0 && parts[0].rm_so == 0;
    if (regex.re_nsub == 0)
        return number(is_found ? parts[0].rm_eo : 0);
    return is_found && parts[1].rm_so >= 0 ? strndup(text + parts[1].rm_so, parts[1].rm_eo - parts[1].rm_so) : "";
}

static long calculate(long a, char sign, long b) {
    long result = 0;
    if (b == 0 && strchr("/%", sign))
        die("division by zero");
    bool overflows = sign == '+'   ? __builtin_add_overflow(a, b, &result)
                     : sign == '-' ? __builtin_sub_overflow(a, b, &result)
                     : sign == '*' ? __builtin_mul_overflow(a, b, &result)
                                   : a == LONG_MIN && b == -1;
    if (overflows)
        die("result does not fit in 64 bits");
    return sign == '/' ? a / b : sign == '%' ? a % b : result;
}

static const char *apply(const char *left, const char *sign, const char *right) {
    if (*sign == '|')
        return !is_null(left) ? left : !is_null(right) ? right : "0";
    if (*sign == '&')
        return is_null(left) || is_null(right) ? "0" : left;
    if (*sign == ':')
        return match(left, right);
    if (strchr("+-*/%", *sign))
        return number(calculate(integer(left), *sign, integer(right)));
    int order = strcmp(left, right);
    if (is_integer(left) && is_integer(right))
        order = (integer(left) > integer(right)) - (integer(left) < integer(right));
    return number(*sign == '!' ? order != 0 : strchr(sign, order < 0 ? '<' : order > 0 ? '>' : '=') != NULL);
}

static const char *primary(void) {
    if (!*next)
        die("syntax error: missing argument after %s", cited(next[-1]));
    const char *word = *next++;
    if (strcmp(word, "(") == 0) {
        const char *value = expression(0);
        if (!*next || strcmp(*next++, ")") != 0)
            die("syntax error: expecting ')' after %s", cited(next[-1]));
        return value;
    }
    if (strcmp(word, "+") == 0 && *next)
        return *next++;
    if (strcmp(word, "length") == 0) {
        const char *text = primary();
        long length = mbstowcs(NULL, text, 0);
        return number(length < 0 ? (long)strlen(text) : length);
    }
    if (strcmp(word, "match") != 0 && strcmp(word, "index") != 0 && strcmp(word, "substr") != 0)
        return word;
    const char *text = primary(), *second = primary();
    if (*word == 'm')
        return match(text, second);
    if (*word == 'i')
        return number(strpbrk(text, second) ? strcspn(text, second) + 1 : 0);
    long start = atol(second), length = atol(primary());
    return start < 1 || length < 1 ? "" : strndup(text + strnlen(text, start - 1), length);
}

static const char *expression(int level) {
    if (level == COUNT(levels))
        return primary();
    const char *value = expression(level + 1);
    while (*next && !strchr(*next, ' ') && strstr(levels[level], formatted(" %s ", *next))) {
        const char *sign = *next++;
        value = apply(value, sign, expression(level + 1));
    }
    return value;
}

int main(int argc, char **argv) {
    bool has_option = argc == 2 && strcmp(argv[1], "--help") == 0;
    read_flags(1 + has_option, argv, &(struct syntax){"EXPRESSION", .failure = 2});
    require_operands(argc, argv, 1, INT_MAX);
    next = argv + 1 + (strcmp(argv[1], "--") == 0);
    const char *value = expression(0);
    if (*next)
        die("syntax error: unexpected argument %s", cited(*next));
    puts(value);
    return finish() ? exit_status : is_null(value);
}
