/* One character at a time, in UTF-8 or in the ASCII of the "C" locale. */
#include "internal/characters.h"
#include "internal/locale.h"
#include "internal/syscall.h"
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <uchar.h>
#include <wchar.h>

#define INCOMPLETE ((size_t)-2)
#define FROM_STATE ((size_t)-3)
#define LAST_ASCII 0x7f
/* A lower one could only start a needlessly long form of ASCII. */
#define LOWEST_LEAD_BYTE 0xc2
#define LONGEST_SEQUENCE 6
#define FIRST_HIGH_SURROGATE 0xd800
#define FIRST_LOW_SURROGATE 0xdc00
#define SURROGATE_BITS 10
#define FIRST_PAIRED 0x10000
/* A state's count holds the bytes still to come, and above them the length of the whole sequence. */
#define LENGTH_UNIT 0x100
/* The count of a state that holds half of a UTF-16 pair. */
#define HOLDS_SURROGATE (-1)

#define IS_SURROGATE(c) ((unsigned int)(c) - FIRST_HIGH_SURROGATE < 2 << SURROGATE_BITS)

static int encoded_length(unsigned int c) {
    int length = 2;
    while (length < LONGEST_SEQUENCE && c >> (5 * length + 1) != 0)
        length++;
    return c <= LAST_ASCII ? 1 : length;
}

/* Returns false if the byte cannot come here. */
static bool add_byte(mbstate_t *state, unsigned char byte) {
    if (state->__count == 0) {
        int length = __builtin_clz(~((unsigned int)byte << 24));
        *state = (mbstate_t){length * LENGTH_UNIT + length - 1, byte & LAST_ASCII >> length};
        return LOCALE_IS_UTF8 && byte >= LOWEST_LEAD_BYTE && length <= LONGEST_SEQUENCE;
    }
    state->__count--;
    state->__value = state->__value << CONTINUATION_BITS | (byte & CONTINUATION_MASK);
    return IS_CONTINUATION(byte);
}

size_t mbrtowc(wchar_t *wide, const char *bytes, size_t size, mbstate_t *state) {
    static mbstate_t own_state;
    state = state ?: &own_state;
    if (!bytes)
        return mbrtowc(NULL, "", 1, state);
    for (size_t used = 0; used < size;) {
        unsigned int c = (unsigned char)bytes[used++];
        if (state->__count != 0 || c > LAST_ASCII) {
            bool is_valid = add_byte(state, c);
            if (is_valid && state->__count % LENGTH_UNIT != 0)
                continue;
            c = state->__value;
            is_valid &= encoded_length(c) == state->__count / LENGTH_UNIT && !IS_SURROGATE(c);
            *state = (mbstate_t){0};
            if (!is_valid)
                return __fail(EILSEQ);
        }
        if (wide)
            *wide = c;
        return c == 0 ? 0 : used;
    }
    return INCOMPLETE;
}

size_t wcrtomb(char *bytes, wchar_t wide, mbstate_t *state) {
    if (!bytes)
        return 1;
    if (wide < 0 || IS_SURROGATE(wide) || (wide > LAST_ASCII && !LOCALE_IS_UTF8))
        return __fail(EILSEQ);
    int length = encoded_length(wide);
    for (int index = length - 1; index > 0; index--, wide >>= CONTINUATION_BITS)
        bytes[index] = CONTINUATION_MARK | (wide & CONTINUATION_MASK);
    bytes[0] = length == 1 ? wide : 0xff00 >> length | wide;
    return length;
}

size_t mbrlen(const char *bytes, size_t size, mbstate_t *state) {
    static mbstate_t own_state;
    return mbrtowc(NULL, bytes, size, state ?: &own_state);
}

int mbsinit(const mbstate_t *state) {
    return !state || state->__count == 0;
}

int mbtowc(wchar_t *wide, const char *bytes, size_t size) {
    size_t length = mbrtowc(wide, bytes, size, &(mbstate_t){0});
    return length == INCOMPLETE ? -1 : length;
}

int mblen(const char *bytes, size_t size) {
    return mbtowc(NULL, bytes, size);
}

int wctomb(char *bytes, wchar_t wide) {
    return bytes ? wcrtomb(bytes, wide, NULL) : 0;
}

wint_t btowc(int c) {
    return (unsigned int)c <= LAST_ASCII ? c : WEOF;
}

int wctob(wint_t wide) {
    return wide <= LAST_ASCII ? wide : EOF;
}

size_t __ctype_get_mb_cur_max(void) {
    return LOCALE_IS_UTF8 ? LONGEST_SEQUENCE : 1;
}

size_t mbrtoc32(char32_t *unit, const char *bytes, size_t size, mbstate_t *state) {
    return mbrtowc((wchar_t *)unit, bytes, size, state);
}

size_t c32rtomb(char *bytes, char32_t unit, mbstate_t *state) {
    return wcrtomb(bytes, unit, state);
}

size_t mbrtoc16(char16_t *unit, const char *bytes, size_t size, mbstate_t *state) {
    static mbstate_t own_state;
    state = state ?: &own_state;
    wchar_t wide = state->__value;
    size_t length = state->__count == HOLDS_SURROGATE ? FROM_STATE : mbrtowc(&wide, bytes, size, state);
    if (length == FROM_STATE) {
        *state = (mbstate_t){0};
    } else if (length > MB_LEN_MAX) {
        return length;
    } else if (bytes && wide >= FIRST_PAIRED) {
        *state = (mbstate_t){HOLDS_SURROGATE, FIRST_LOW_SURROGATE + wide % (1 << SURROGATE_BITS)};
        wide = FIRST_HIGH_SURROGATE + ((wide - FIRST_PAIRED) >> SURROGATE_BITS);
    }
    if (unit && bytes)
        *unit = wide;
    return length;
}

size_t c16rtomb(char *bytes, char16_t unit, mbstate_t *state) {
    static mbstate_t own_state;
    state = state ?: &own_state;
    mbstate_t held = *state;
    bool is_low = IS_SURROGATE(unit) && unit >= FIRST_LOW_SURROGATE;
    *state = (mbstate_t){0};
    if (bytes && held.__count == HOLDS_SURROGATE)
        return is_low ? wcrtomb(bytes, held.__value + unit - FIRST_LOW_SURROGATE, NULL) : __fail(EILSEQ);
    if (!bytes || !IS_SURROGATE(unit) || is_low)
        return wcrtomb(bytes, unit, NULL);
    *state = (mbstate_t){HOLDS_SURROGATE, FIRST_PAIRED + ((unit - FIRST_HIGH_SURROGATE) << SURROGATE_BITS)};
    return 0;
}
