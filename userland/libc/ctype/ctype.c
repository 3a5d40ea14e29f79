/* A test returns its class's bit, not 1, as glibc's do. Only ASCII has classes, in every locale. */
#include "internal/syscall.h"
#include <ctype.h>

enum {
    BLANK = 0x1,
    CONTROL = 0x2,
    PUNCTUATION = 0x4,
    ALPHANUMERIC = 0x8,
    UPPER = 0x100,
    LOWER = 0x200,
    ALPHABETIC = 0x400,
    DIGIT = 0x800,
    HEXADECIMAL = 0x1000,
    SPACE = 0x2000,
    PRINTABLE = 0x4000,
    GRAPHIC = 0x8000,
    MARK = PRINTABLE | GRAPHIC | PUNCTUATION,
    LETTER = PRINTABLE | GRAPHIC | ALPHANUMERIC | ALPHABETIC,
};

#define ASCII_SIZE 128
#define CASE_BIT 0x20

static const unsigned short classes[ASCII_SIZE] = {
    [0 ... '\b'] = CONTROL,
    ['\t'] = CONTROL | SPACE | BLANK,
    ['\n' ... '\r'] = CONTROL | SPACE,
    ['\r' + 1 ... ' ' - 1] = CONTROL,
    [' '] = PRINTABLE | SPACE | BLANK,
    ['!' ... '/'] = MARK,
    ['0' ... '9'] = PRINTABLE | GRAPHIC | ALPHANUMERIC | DIGIT | HEXADECIMAL,
    [':' ... '@'] = MARK,
    ['A' ... 'F'] = LETTER | UPPER | HEXADECIMAL,
    ['G' ... 'Z'] = LETTER | UPPER,
    ['[' ... '`'] = MARK,
    ['a' ... 'f'] = LETTER | LOWER | HEXADECIMAL,
    ['g' ... 'z'] = LETTER | LOWER,
    ['{' ... '~'] = MARK,
    ['~' + 1] = CONTROL,
};

#define DEFINE_TEST(name, class)                                                                                       \
    int name(int c) {                                                                                                  \
        return (unsigned int)c < ASCII_SIZE ? classes[c] & class : 0;                                                  \
    }                                                                                                                  \
    int name##_l(int c, locale_t locale) {                                                                             \
        return name(c);                                                                                                \
    }

DEFINE_TEST(isalnum, ALPHANUMERIC)
DEFINE_TEST(isalpha, ALPHABETIC)
DEFINE_TEST(isblank, BLANK)
DEFINE_TEST(iscntrl, CONTROL)
DEFINE_TEST(isdigit, DIGIT)
DEFINE_TEST(isgraph, GRAPHIC)
DEFINE_TEST(islower, LOWER)
DEFINE_TEST(isprint, PRINTABLE)
DEFINE_TEST(ispunct, PUNCTUATION)
DEFINE_TEST(isspace, SPACE)
DEFINE_TEST(isupper, UPPER)
DEFINE_TEST(isxdigit, HEXADECIMAL)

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
