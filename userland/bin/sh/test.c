/* test and [. */
#include "shell.h"

struct words {
    char **at, **end;
};

static bool disjunction(struct words *words);

static bool is(const struct words *words, int index, const char *word) {
    return words->at + index < words->end && strcmp(words->at[index], word) == 0;
}

static bool accept(struct words *words, const char *word) {
    return is(words, 0, word) && *words->at++;
}

static bool is_unary(const char *word) {
    return word[0] == '-' && word[1] && !word[2] && strchr("bcdefghknprstuwxzGLOS", word[1]);
}

static bool is_binary(const char *word) {
    static const char *const operators[] = {"=",   "!=",  "<",   ">",   "-eq", "-ne", "-lt",
                                            "-le", "-gt", "-ge", "-nt", "-ot", "-ef"};
    for (size_t index = 0; index < COUNT(operators); index++)
        if (strcmp(word, operators[index]) == 0)
            return true;
    return is_bash && strcmp(word, "==") == 0;
}

static bool test_file(char kind, const char *path) {
    static const char type_letters[] = "bcdfhLpS", bit_letters[] = "ugk";
    static const mode_t types[] = {S_IFBLK, S_IFCHR, S_IFDIR, S_IFREG, S_IFLNK, S_IFLNK, S_IFIFO, S_IFSOCK};
    struct stat status;
    if (kind == 'r' || kind == 'w' || kind == 'x')
        return faccessat(AT_FDCWD, path, kind == 'r' ? R_OK : kind == 'w' ? W_OK : X_OK, AT_EACCESS) == 0;
    if ((kind == 'h' || kind == 'L' ? lstat : stat)(path, &status) < 0)
        return false;
    if (strchr(type_letters, kind))
        return (status.st_mode & S_IFMT) == types[strchr(type_letters, kind) - type_letters];
    if (strchr(bit_letters, kind))
        return status.st_mode & S_ISUID >> (strchr(bit_letters, kind) - bit_letters);
    if (kind == 'O' || kind == 'G')
        return kind == 'O' ? status.st_uid == geteuid() : status.st_gid == getegid();
    return kind == 'e' || status.st_size > 0;
}

static bool test_unary(char kind, const char *operand) {
    if (kind == 'n' || kind == 'z')
        return (kind == 'z') == !*operand;
    return kind == 't' ? isatty(parse_number(operand)) : test_file(kind, operand);
}

static bool compare_files(const char *left, char kind, const char *right) {
    struct stat a, b;
    if (stat(left, &a) < 0 || stat(right, &b) < 0)
        return false;
    if (kind == 'e')
        return a.st_dev == b.st_dev && a.st_ino == b.st_ino;
    long lead = a.st_mtime != b.st_mtime ? a.st_mtime - b.st_mtime : a.st_mtim.tv_nsec - b.st_mtim.tv_nsec;
    return kind == 'n' ? lead > 0 : lead < 0;
}

static bool test_binary(const char *left, const char *operation, const char *right) {
    if (*operation != '-') {
        int order = strcmp(left, right);
        return *operation == '='   ? order == 0
               : *operation == '!' ? order != 0
               : *operation == '<' ? order < 0
                                   : order > 0;
    }
    char first = operation[1], second = operation[2];
    if (second == 'f' || (second == 't' && (first == 'n' || first == 'o')))
        return compare_files(left, first, right);
    long a = parse_number(left), b = parse_number(right);
    if (a == b)
        return first != 'n' && second != 't';
    return first == 'n' || first == (a < b ? 'l' : 'g');
}

/* primary: word operator word | '!' primary | '(' disjunction ')' | operator word | word */
static bool primary(struct words *words) {
    char **at = words->at;
    long left = words->end - at;
    if (left == 0)
        return false;
    if (left >= 3 && is_binary(at[1]) && !(left > 3 && is_binary(at[2]) && (is(words, 0, "!") || is(words, 0, "(")))) {
        words->at += 3;
        return test_binary(at[0], at[1], at[2]);
    }
    if (left >= 2 && accept(words, "!"))
        return !primary(words);
    if (left >= 2 && accept(words, "(")) {
        bool is_lone_word = is(words, 1, ")") && !is(words, 2, ")");
        bool value = is_lone_word ? **words->at++ != '\0' : disjunction(words);
        if (!accept(words, ")"))
            fail("closing paren expected");
        return value;
    }
    if (left >= 2 && is_unary(at[0])) {
        words->at += 2;
        return test_unary(at[0][1], at[1]);
    }
    if (left == 2 && is_binary(at[1]))
        fail("%s: argument expected", at[1]);
    return **words->at++ != '\0';
}

/* conjunction: primary ('-a' primary)* */
static bool conjunction(struct words *words) {
    bool value = primary(words);
    while (accept(words, "-a"))
        value &= primary(words);
    return value;
}

/* disjunction: conjunction ('-o' conjunction)* */
static bool disjunction(struct words *words) {
    bool value = conjunction(words);
    while (accept(words, "-o"))
        value |= conjunction(words);
    return value;
}

int builtin_test(char **arguments) {
    struct words words = {arguments + 1, arguments + 1};
    while (*words.end)
        words.end++;
    if (**arguments == '[' && strcmp(*--words.end, "]") != 0)
        fail("missing ]");
    /* With exactly four words, a leading `!` applies to all the rest. */
    bool is_negated = words.end - words.at == 4 && accept(&words, "!");
    bool value = disjunction(&words) != is_negated;
    if (words.at < words.end)
        fail("%s: unexpected operator", words.at[-1]);
    return !value;
}
