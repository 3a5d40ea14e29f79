#include "common/condition.h"
#include "common/files.h"
#include <locale.h>

#define SYNTAX_ERROR 2

static char **next, **end;

static bool disjunction(void);

static __NORETURN void reject(const char *format, const char *word) {
    setlocale(LC_ALL, "");
    complain(format, cited(word));
    exit(SYNTAX_ERROR);
}

static bool is(const char *word, const char *expected) {
    return strcmp(word, expected) == 0;
}

static bool accept(const char *word) {
    return next < end && is(*next, word) && next++;
}

static long integer(const char *word) {
    char *rest;
    long value = strtol(word, &rest, 10);
    if (rest == word || rest[strspn(rest, " \t")])
        reject("invalid integer %s", word);
    return value;
}

static bool is_unary(const char *word) {
    return word[0] == '-' && word[1] && !word[2] && strchr("bcdefgGhkLnOprsStuwxz", word[1]);
}

static bool unary(char letter, const char *operand) {
    struct stat status;
    if (letter == 'n' || letter == 'z')
        return !*operand == (letter == 'z');
    if (letter == 't')
        return isatty(integer(operand));
    if (strchr("rwx", letter))
        return faccessat(AT_FDCWD, operand, letter == 'r' ? R_OK : letter == 'w' ? W_OK : X_OK, AT_EACCESS) == 0;
    if (letter == 'h' || letter == 'L')
        return lstat(operand, &status) == 0 && S_ISLNK(status.st_mode);
    if (stat(operand, &status) != 0)
        return false;
    if (strchr("ugk", letter))
        return status.st_mode & (letter == 'u' ? S_ISUID : letter == 'g' ? S_ISGID : S_ISVTX);
    if (letter == 'O' || letter == 'G')
        return letter == 'O' ? status.st_uid == geteuid() : status.st_gid == getegid();
    if (letter == 'e' || letter == 's')
        return letter == 'e' || status.st_size > 0;
    return *mode_letters(status.st_mode) == (letter == 'f' ? '-' : tolower(letter));
}

static bool is_binary(const char *word) {
    static const char *const operators[] = {"=",   "==",  "!=",  "-eq", "-ne", "-lt",
                                            "-le", "-gt", "-ge", "-nt", "-ot", "-ef"};
    for (int i = 0; i < COUNT(operators); i++)
        if (is(word, operators[i]))
            return true;
    return false;
}

static bool is_newer(const char *one, const char *other) {
    struct stat a, b;
    if (stat(one, &a) != 0)
        return false;
    if (stat(other, &b) != 0)
        return true;
    return a.st_mtime != b.st_mtime ? a.st_mtime > b.st_mtime : a.st_mtim.tv_nsec > b.st_mtim.tv_nsec;
}

static bool binary(const char *left, const char *relation, const char *right) {
    struct stat one, other;
    if (*relation != '-')
        return is(left, right) == (*relation == '=');
    if (is(relation, "-nt") || is(relation, "-ot"))
        return relation[1] == 'n' ? is_newer(left, right) : is_newer(right, left);
    if (is(relation, "-ef"))
        return stat(left, &one) == 0 && stat(right, &other) == 0 && is_same_file(&one, &other);
    long a = integer(left), b = integer(right);
    return strstr(a < b ? "-lt-le-ne" : a > b ? "-gt-ge-ne" : "-eq-le-ge", relation);
}

/* primary: WORD relation WORD | '!' primary | '(' disjunction ')' | unary WORD | WORD */
static bool primary(void) {
    if (next == end)
        reject("missing argument after %s", end[-1]);
    if (end - next >= 3 && is_binary(next[1])) {
        next += 3;
        return binary(next[-3], next[-2], next[-1]);
    }
    if (end - next >= 2 && accept("!"))
        return !primary();
    if (end - next >= 3 && accept("(")) {
        bool result = disjunction();
        if (!accept(")"))
            reject("%s expected", ")");
        return result;
    }
    if (end - next >= 2 && is_unary(*next)) {
        next += 2;
        return unary(next[-2][1], next[-1]);
    }
    return **next++;
}

static bool conjunction(void) {
    bool result = primary();
    while (accept("-a"))
        result &= primary();
    return result;
}

static bool disjunction(void) {
    bool result = conjunction();
    while (accept("-o"))
        result |= conjunction();
    return result;
}

int test_condition(int count, char **words) {
    next = words;
    end = words + count;
    if (count == 0)
        return 1;
    bool result = disjunction();
    if (next < end && count == 2)
        reject(**words == '-' ? "%s: unary operator expected" : "missing argument after %s", words[**words != '-']);
    if (next < end)
        reject(count == 3 && next == words + 1 ? "%s: binary operator expected" : "extra argument %s", *next);
    return !result;
}
