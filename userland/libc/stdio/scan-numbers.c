#include "internal/digits.h"
#include "stdio/scan.h"
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define USUAL_NUMERAL_SIZE 128

/* The characters of a floating number, for strtod. */
struct numeral {
    char *text; /* Null once memory has run out. */
    size_t length, capacity;
    char usual[USUAL_NUMERAL_SIZE];
};

static int peek_in_field(struct scanner *scanner, struct conversion *conversion) {
    return conversion->width > 0 ? __scan_peek(scanner) : EOF;
}

/* Takes the current character and returns the next. */
static int advance(struct scanner *scanner, struct conversion *conversion) {
    FILE *stream = scanner->stream;
    if (--conversion->width <= 0 || scanner->next_wide) {
        __scan_skip(scanner);
        return peek_in_field(scanner, conversion);
    }
    const char *next = ++stream->read_next;
    scanner->consumed++;
    return next < stream->read_end ? (unsigned char)*next : __scan_peek(scanner);
}

/* As in glibc, a character that does not match is taken too. */
static bool take_word(struct scanner *scanner, struct conversion *conversion, const char *word) {
    for (; *word; word++) {
        int c = peek_in_field(scanner, conversion);
        if (c == EOF)
            return false;
        __scan_skip(scanner);
        conversion->width--;
        if (tolower(c) != *word)
            return false;
    }
    return true;
}

void __scan_store_integer(const struct conversion *conversion, unsigned long value) {
    if (!conversion->is_wanted)
        return;
    if (conversion->size == sizeof(int))
        *(int *)conversion->target = value;
    else
        memcpy(conversion->target, &value, conversion->size);
}

enum scan_outcome __scan_integer(struct scanner *scanner, struct conversion *conversion) {
    int letter = conversion->letter, c = __scan_peek(scanner);
    int base = letter == 'd' || letter == 'u' || letter == 'i' ? 10 : letter == 'o' ? 8 : 16;
    bool is_negative = c == '-', has_digits = false, overflows = false;
    if (letter == 'p') {
        conversion->size = sizeof(void *);
        if (c == '(') {
            if (!take_word(scanner, conversion, "(nil)"))
                return SCAN_MISMATCHED;
            has_digits = true;
            c = EOF;
        }
    }
    if (is_negative || c == '+')
        c = advance(scanner, conversion);
    if (c == '0') {
        has_digits = true;
        c = advance(scanner, conversion);
        if ((c == 'x' || c == 'X') && (base == 16 || letter == 'i')) {
            base = 16;
            c = advance(scanner, conversion);
        } else if (letter == 'i') {
            base = 8;
        }
    }
    unsigned long limit = LARGEST_MAGNITUDE(letter == 'd' || letter == 'i', is_negative), value = 0;
    for (int digit; (digit = DIGIT_VALUE(c)) < base; c = advance(scanner, conversion)) {
        overflows |= DIGIT_OVERFLOWS(value, digit, base, limit);
        value = value * base + digit;
        has_digits = true;
    }
    if (!has_digits)
        return SCAN_MISMATCHED;
    if (overflows)
        errno = ERANGE;
    __scan_store_integer(conversion, overflows ? limit : is_negative ? -value : value);
    return SCAN_MATCHED;
}

static void append(struct numeral *numeral, char c) {
    if (numeral->length == numeral->capacity) {
        char *old = numeral->text;
        numeral->capacity *= 2;
        numeral->text = old ? malloc(numeral->capacity) : NULL;
        if (numeral->text)
            memcpy(numeral->text, old, numeral->length);
        if (old != numeral->usual)
            free(old);
    }
    if (numeral->text)
        numeral->text[numeral->length++] = c;
}

/* As in glibc, an exponent without digits is taken and ignored. */
static bool collect_digits(struct scanner *scanner, struct conversion *conversion, struct numeral *numeral) {
    bool has_digits = false, has_point = false, has_exponent = false;
    int base = 10, exponent_letter = 'e', last = 0;
    size_t start = numeral->length;
    for (int c = peek_in_field(scanner, conversion);; last = AS_SMALL_LETTER(c), c = advance(scanner, conversion)) {
        if (DIGIT_VALUE(c) < base) {
            has_digits = true;
        } else if (c == '.' && !has_point && !has_exponent) {
            has_point = true;
        } else if (AS_SMALL_LETTER(c) == 'x' && last == '0' && numeral->length == start + 1) {
            base = 16;
            exponent_letter = 'p';
            has_digits = false;
        } else if (AS_SMALL_LETTER(c) == exponent_letter && has_digits && !has_exponent) {
            has_exponent = true;
            base = 10;
        } else if ((c != '+' && c != '-') || last != exponent_letter) {
            return has_digits;
        }
        append(numeral, c);
    }
}

static bool collect(struct scanner *scanner, struct conversion *conversion, struct numeral *numeral) {
    int c = __scan_peek(scanner);
    if (c == '-' || c == '+') {
        append(numeral, c);
        c = advance(scanner, conversion);
    }
    const char *name = AS_SMALL_LETTER(c) == 'n' ? "nan" : AS_SMALL_LETTER(c) == 'i' ? "inf" : NULL;
    if (!name)
        return collect_digits(scanner, conversion, numeral);
    for (const char *next = name; *next; next++)
        append(numeral, *next);
    if (!take_word(scanner, conversion, name))
        return false;
    return *name == 'n' || tolower(peek_in_field(scanner, conversion)) != 'i' ||
           take_word(scanner, conversion, "inity");
}

enum scan_outcome __scan_float(struct scanner *scanner, struct conversion *conversion) {
    struct numeral numeral;
    numeral.text = numeral.usual;
    numeral.length = 0;
    numeral.capacity = sizeof numeral.usual;
    bool is_number = collect(scanner, conversion, &numeral);
    append(&numeral, '\0');
    if (!numeral.text)
        return SCAN_OUT_OF_INPUT;
    if (is_number && conversion->is_wanted) {
        if (conversion->is_long_double)
            *(long double *)conversion->target = strtold(numeral.text, NULL);
        else if (conversion->size == sizeof(double))
            *(double *)conversion->target = strtod(numeral.text, NULL);
        else
            *(float *)conversion->target = strtof(numeral.text, NULL);
    }
    if (numeral.text != numeral.usual)
        free(numeral.text);
    return is_number ? SCAN_MATCHED : SCAN_MISMATCHED;
}
