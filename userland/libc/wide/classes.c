#include "internal/locale.h"
#include <bits/character-classes.h>
#include <ctype.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

int __host_is_in_class(wint_t wide, int class);
wint_t __host_upper_case(wint_t wide);
wint_t __host_lower_case(wint_t wide);
int __host_column_width(wchar_t wide);

static const struct {
    const char *name;
    int (*test_ascii)(int c);
} classes[] = {
    [CLASS_ALNUM] = {"alnum", isalnum}, [CLASS_ALPHA] = {"alpha", isalpha}, [CLASS_BLANK] = {"blank", isblank},
    [CLASS_CNTRL] = {"cntrl", iscntrl}, [CLASS_DIGIT] = {"digit", isdigit}, [CLASS_GRAPH] = {"graph", isgraph},
    [CLASS_LOWER] = {"lower", islower}, [CLASS_PRINT] = {"print", isprint}, [CLASS_PUNCT] = {"punct", ispunct},
    [CLASS_SPACE] = {"space", isspace}, [CLASS_UPPER] = {"upper", isupper}, [CLASS_XDIGIT] = {"xdigit", isxdigit},
};

/* Only the addresses matter. */
static const int to_upper, to_lower;

wctype_t wctype(const char *name) {
    for (wctype_t class = CLASS_ALNUM; class <= CLASS_XDIGIT; class ++)
        if (strcmp(classes[class].name, name) == 0)
            return class;
    return 0;
}

int iswctype_l(wint_t wide, wctype_t class, locale_t locale) {
    if (class == 0)
        return 0;
    if (isascii(wide))
        return classes[class].test_ascii(wide) != 0;
    return locale->options & FORMAT_UTF8 && __host_is_in_class(wide, class);
}

int iswctype(wint_t wide, wctype_t class) {
    return iswctype_l(wide, class, CURRENT_LOCALE);
}

#define DEFINE_TEST(name, class)                                                                                       \
    int name(wint_t wide) {                                                                                            \
        return iswctype(wide, class);                                                                                  \
    }                                                                                                                  \
    int name##_l(wint_t wide, locale_t locale) {                                                                       \
        return iswctype_l(wide, class, locale);                                                                        \
    }

DEFINE_TEST(iswalnum, CLASS_ALNUM)
DEFINE_TEST(iswalpha, CLASS_ALPHA)
DEFINE_TEST(iswblank, CLASS_BLANK)
DEFINE_TEST(iswcntrl, CLASS_CNTRL)
DEFINE_TEST(iswdigit, CLASS_DIGIT)
DEFINE_TEST(iswgraph, CLASS_GRAPH)
DEFINE_TEST(iswlower, CLASS_LOWER)
DEFINE_TEST(iswprint, CLASS_PRINT)
DEFINE_TEST(iswpunct, CLASS_PUNCT)
DEFINE_TEST(iswspace, CLASS_SPACE)
DEFINE_TEST(iswupper, CLASS_UPPER)
DEFINE_TEST(iswxdigit, CLASS_XDIGIT)

wint_t towupper_l(wint_t wide, locale_t locale) {
    return isascii(wide) ? toupper(wide) : locale->options & FORMAT_UTF8 ? __host_upper_case(wide) : wide;
}

wint_t towlower_l(wint_t wide, locale_t locale) {
    return isascii(wide) ? tolower(wide) : locale->options & FORMAT_UTF8 ? __host_lower_case(wide) : wide;
}

wint_t towupper(wint_t wide) {
    return towupper_l(wide, CURRENT_LOCALE);
}

wint_t towlower(wint_t wide) {
    return towlower_l(wide, CURRENT_LOCALE);
}

wctrans_t wctrans(const char *name) {
    return strcmp(name, "toupper") == 0 ? &to_upper : strcmp(name, "tolower") == 0 ? &to_lower : NULL;
}

wint_t towctrans(wint_t wide, wctrans_t mapping) {
    return mapping == &to_upper ? towupper(wide) : mapping == &to_lower ? towlower(wide) : wide;
}

int wcwidth(wchar_t wide) {
    if (isascii(wide))
        return isprint(wide) ? 1 : wide == '\0' ? 0 : -1;
    return LOCALE_IS_UTF8 ? __host_column_width(wide) : -1;
}

int wcswidth(const wchar_t *text, size_t limit) {
    int total = 0;
    for (; limit > 0 && *text; limit--) {
        int width = wcwidth(*text++);
        if (width < 0)
            return -1;
        total += width;
    }
    return total;
}
