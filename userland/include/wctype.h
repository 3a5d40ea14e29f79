#pragma once

#include <features.h>

typedef unsigned int wint_t;
typedef unsigned long wctype_t;
typedef const int *wctrans_t;

#define WEOF (0xffffffffu)

int iswalnum(wint_t wide);
int iswalpha(wint_t wide);
int iswblank(wint_t wide);
int iswcntrl(wint_t wide);
int iswdigit(wint_t wide);
int iswgraph(wint_t wide);
int iswlower(wint_t wide);
int iswprint(wint_t wide);
int iswpunct(wint_t wide);
int iswspace(wint_t wide);
int iswupper(wint_t wide);
int iswxdigit(wint_t wide);
wctype_t wctype(const char *name);
int iswctype(wint_t wide, wctype_t type);
wint_t towlower(wint_t wide);
wint_t towupper(wint_t wide);
wctrans_t wctrans(const char *name);
wint_t towctrans(wint_t wide, wctrans_t mapping);

#ifdef __USE_XOPEN2K8
#include <bits/locale-type.h>

int iswalnum_l(wint_t wide, locale_t locale);
int iswalpha_l(wint_t wide, locale_t locale);
int iswblank_l(wint_t wide, locale_t locale);
int iswcntrl_l(wint_t wide, locale_t locale);
int iswdigit_l(wint_t wide, locale_t locale);
int iswgraph_l(wint_t wide, locale_t locale);
int iswlower_l(wint_t wide, locale_t locale);
int iswprint_l(wint_t wide, locale_t locale);
int iswpunct_l(wint_t wide, locale_t locale);
int iswspace_l(wint_t wide, locale_t locale);
int iswupper_l(wint_t wide, locale_t locale);
int iswxdigit_l(wint_t wide, locale_t locale);
int iswctype_l(wint_t wide, wctype_t type, locale_t locale);
wint_t towlower_l(wint_t wide, locale_t locale);
wint_t towupper_l(wint_t wide, locale_t locale);
#endif
