#pragma once

#include <features.h>

int isalnum(int c);
int isalpha(int c);
int iscntrl(int c);
int isdigit(int c);
int isgraph(int c);
int islower(int c);
int isprint(int c);
int ispunct(int c);
int isspace(int c);
int isupper(int c);
int isxdigit(int c);
int tolower(int c);
int toupper(int c);

#ifdef __USE_ISOC99
int isblank(int c);
#endif

#if defined __USE_MISC || defined __USE_XOPEN
int isascii(int c);
int toascii(int c);
int _tolower(int c);
int _toupper(int c);
#endif

#ifdef __USE_XOPEN2K8
#include <bits/locale-type.h>

int isalnum_l(int c, locale_t locale);
int isalpha_l(int c, locale_t locale);
int iscntrl_l(int c, locale_t locale);
int isdigit_l(int c, locale_t locale);
int isgraph_l(int c, locale_t locale);
int islower_l(int c, locale_t locale);
int isprint_l(int c, locale_t locale);
int ispunct_l(int c, locale_t locale);
int isspace_l(int c, locale_t locale);
int isupper_l(int c, locale_t locale);
int isxdigit_l(int c, locale_t locale);
int isblank_l(int c, locale_t locale);
int tolower_l(int c, locale_t locale);
int toupper_l(int c, locale_t locale);
#endif

enum {
    __BLANK = 0x1,
    __CONTROL = 0x2,
    __PUNCTUATION = 0x4,
    __ALPHANUMERIC = 0x8,
    __UPPER = 0x100,
    __LOWER = 0x200,
    __ALPHABETIC = 0x400,
    __DIGIT = 0x800,
    __HEXADECIMAL = 0x1000,
    __SPACE = 0x2000,
    __PRINTABLE = 0x4000,
    __GRAPHIC = 0x8000,
};

extern const unsigned short __character_classes[];

#define __IS_OF_CLASS(c, class) ((__character_classes + 128)[(int)(c)] & class)
#define isalnum(c) __IS_OF_CLASS(c, __ALPHANUMERIC)
#define isalpha(c) __IS_OF_CLASS(c, __ALPHABETIC)
#define iscntrl(c) __IS_OF_CLASS(c, __CONTROL)
#define isdigit(c) __IS_OF_CLASS(c, __DIGIT)
#define isgraph(c) __IS_OF_CLASS(c, __GRAPHIC)
#define islower(c) __IS_OF_CLASS(c, __LOWER)
#define isprint(c) __IS_OF_CLASS(c, __PRINTABLE)
#define ispunct(c) __IS_OF_CLASS(c, __PUNCTUATION)
#define isspace(c) __IS_OF_CLASS(c, __SPACE)
#define isupper(c) __IS_OF_CLASS(c, __UPPER)
#define isxdigit(c) __IS_OF_CLASS(c, __HEXADECIMAL)
#ifdef __USE_ISOC99
#define isblank(c) __IS_OF_CLASS(c, __BLANK)
#endif
