/* A test returns its class's bit, not 1, as glibc's do. Only ASCII has classes, in every locale. */
#include "internal/characters.h"
#include "internal/syscall.h"
#include <ctype.h>

enum {
    MARK = __PRINTABLE | __GRAPHIC | __PUNCTUATION,
    LETTER = __PRINTABLE | __GRAPHIC | __ALPHANUMERIC | __ALPHABETIC,
};

#define AT(c) (ASCII_SIZE + (c))

/* It starts at the lowest signed char, and ends at the highest unsigned one. */
const unsigned short __character_classes[3 * ASCII_SIZE] = {
    [AT(0)... AT('\b')] = __CONTROL,
    [AT('\t')] = __CONTROL | __SPACE | __BLANK,
    [AT('\n')... AT('\r')] = __CONTROL | __SPACE,
    [AT('\r' + 1)... AT(' ' - 1)] = __CONTROL,
    [AT(' ')] = __PRINTABLE | __SPACE | __BLANK,
    [AT('!')... AT('/')] = MARK,
    [AT('0')... AT('9')] = __PRINTABLE | __GRAPHIC | __ALPHANUMERIC | __DIGIT | __HEXADECIMAL,
    [AT(':')... AT('@')] = MARK,
    [AT('A')... AT('F')] = LETTER | __UPPER | __HEXADECIMAL,
    [AT('G')... AT('Z')] = LETTER | __UPPER,
    [AT('[')... AT('`')] = MARK,
    [AT('a')... AT('f')] = LETTER | __LOWER | __HEXADECIMAL,
    [AT('g')... AT('z')] = LETTER | __LOWER,
    [AT('{')... AT('~')] = MARK,
    [AT('~' + 1)] = __CONTROL,
};

#define DEFINE_TEST(name)                                                                                              \
    int(name)(int c) {                                                                                                 \
        return (unsigned int)c < ASCII_SIZE ? name(c) : 0;                                                             \
    }                                                                                                                  \
    int name##_l(int c, locale_t locale) {                                                                             \
        return (name)(c);                                                                                              \
    }

DEFINE_TEST(isalnum)
DEFINE_TEST(isalpha)
DEFINE_TEST(isblank)
DEFINE_TEST(iscntrl)
DEFINE_TEST(isdigit)
DEFINE_TEST(isgraph)
DEFINE_TEST(islower)
DEFINE_TEST(isprint)
DEFINE_TEST(ispunct)
DEFINE_TEST(isspace)
DEFINE_TEST(isupper)
DEFINE_TEST(isxdigit)

/* A negative char comes back as its unsigned value, apart from EOF. */
#define UNCHANGED(c) ((c) < -1 && (c) >= -ASCII_SIZE ? (unsigned char)(c) : (c))

int tolower(int c) {
    return c >= 'A' && c <= 'Z' ? c | CASE_BIT : UNCHANGED(c);
}

int toupper(int c) {
    return c >= 'a' && c <= 'z' ? c & ~CASE_BIT : UNCHANGED(c);
}

int isascii(int c) {
    return (unsigned int)c < ASCII_SIZE;
}

int toascii(int c) {
    return c & (ASCII_SIZE - 1);
}

ALIAS(_tolower, tolower);
ALIAS(_toupper, toupper);
