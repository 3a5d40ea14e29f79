#include "pattern/bracket.h"
#include "internal/characters.h"
#include <ctype.h>
#include <regex.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

int __next_character(const char **text, int is_utf8) {
    unsigned char byte = *(*text)++;
    if (byte < ASCII_SIZE || !is_utf8)
        return byte;
    wchar_t character;
    long length = mbrtowc(&character, *text - 1, strnlen(*text - 1, 4), &(mbstate_t){0});
    if (length < 1)
        return STRAY_BYTE(byte);
    *text += length - 1;
    return character;
}

int __fold_case(int character, int is_utf8) {
    return is_utf8 ? (int)towlower(character) : tolower(character);
}

/* One member of a list: a character, or a class such as [:alpha:]. */
struct member {
    int character;
    wctype_t class;
};

static int read_member(const char **pattern, struct member *member, int flags) {
    const char *text = *pattern;
    *member = (struct member){0};
    if (text[0] == '[' && text[1] && strchr(":.=", text[1])) {
        const char *name = text + 2, *end = strstr(name, (char[]){text[1], ']', '\0'});
        if (end) {
            *pattern = end + 2;
            if (text[1] != ':') {
                member->character = __next_character(&name, flags & BRACKET_IS_UTF8);
                return name == end ? 0 : REG_ECOLLATE;
            }
            char class_name[16] = "";
            memcpy(class_name, name, end - name < 16 ? end - name : 0);
            member->class = wctype(class_name);
            return member->class ? 0 : REG_ECTYPE;
        }
        if (!(flags & BRACKET_OF_SHELL))
            return REG_EBRACK;
    }
    if (*text == '\\' && (flags & BRACKET_HAS_ESCAPES))
        ++*pattern;
    if (!**pattern)
        return REG_EBRACK;
    member->character = __next_character(pattern, flags & BRACKET_IS_UTF8);
    return 0;
}

static int is_within(int character, struct member low, struct member high, int flags) {
    if (low.class)
        return (character < ASCII_SIZE || (flags & BRACKET_IS_UTF8)) && iswctype(character, low.class);
    return character >= low.character && character <= high.character;
}

int __bracket_matches(const char **pattern, int character, int flags) {
    int is_negated = **pattern == '^' || (**pattern == '!' && (flags & BRACKET_OF_SHELL));
    int other_case = character, found = 0;
    if ((flags & BRACKET_FOLDS_CASE) && (character < ASCII_SIZE || (flags & BRACKET_IS_UTF8)))
        other_case = iswupper(character) ? towlower(character) : towupper(character);
    *pattern += is_negated;
    if (!**pattern && !(flags & BRACKET_OF_SHELL))
        return -REG_BADPAT;
    do {
        struct member low, high;
        int error = read_member(pattern, &low, flags);
        high = low;
        if (!error && (*pattern)[0] == '-' && (*pattern)[1] != ']') {
            ++*pattern;
            error = read_member(pattern, &high, flags);
            if (!error && !(flags & BRACKET_OF_SHELL) && (low.class || high.class || high.character < low.character))
                error = REG_ERANGE;
        }
        if (error)
            return -error;
        int folds = other_case != character && !(low.class && (flags & BRACKET_OF_SHELL));
        found = found || is_within(character, low, high, flags) || (folds && is_within(other_case, low, high, flags));
    } while (**pattern != ']');
    ++*pattern;
    return found != is_negated;
}
