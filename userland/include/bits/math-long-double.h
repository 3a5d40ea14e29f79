/* The `long double` forms of the functions in <math.h>. */
#pragma once

long double acosl(long double x);
long double asinl(long double x);
long double atanl(long double x);
long double atan2l(long double y, long double x);
long double cosl(long double x);
long double sinl(long double x);
long double tanl(long double x);
long double coshl(long double x);
long double sinhl(long double x);
long double tanhl(long double x);
long double expl(long double x);
long double frexpl(long double x, int *exponent);
long double ldexpl(long double x, int exponent);
long double logl(long double x);
long double log10l(long double x);
long double modfl(long double x, long double *whole);
long double powl(long double x, long double y);
long double sqrtl(long double x);
long double ceill(long double x);
long double fabsl(long double x);
long double floorl(long double x);
long double fmodl(long double x, long double y);
long double acoshl(long double x);
long double asinhl(long double x);
long double atanhl(long double x);
long double exp2l(long double x);
long double expm1l(long double x);
long double log1pl(long double x);
long double log2l(long double x);
long double logbl(long double x);
int ilogbl(long double x);
long double scalbnl(long double x, int exponent);
long double scalblnl(long double x, long exponent);
long double cbrtl(long double x);
long double hypotl(long double x, long double y);
long double erfl(long double x);
long double erfcl(long double x);
long double lgammal(long double x);
long double tgammal(long double x);
long double nearbyintl(long double x);
long double rintl(long double x);
long lrintl(long double x);
long long llrintl(long double x);
long double roundl(long double x);
long lroundl(long double x);
long long llroundl(long double x);
long double truncl(long double x);
long double remainderl(long double x, long double y);
long double remquol(long double x, long double y, int *quotient);
long double copysignl(long double x, long double y);
long double nanl(const char *tag);
long double nextafterl(long double x, long double y);
long double nexttowardl(long double x, long double y);
long double fdiml(long double x, long double y);
long double fmaxl(long double x, long double y);
long double fminl(long double x, long double y);
long double fmal(long double x, long double y, long double z);

#ifdef __USE_MISC
long double j0l(long double x);
long double j1l(long double x);
long double jnl(int order, long double x);
long double y0l(long double x);
long double y1l(long double x);
long double ynl(int order, long double x);
long double gammal(long double x);
int finitel(long double x);
long double dreml(long double x, long double y);
long double significandl(long double x);
int isnanl(long double x);
int isinfl(long double x);
long double lgammal_r(long double x, int *sign);
#endif

#ifdef __USE_GNU
long double exp10l(long double x);
long double roundevenl(long double x);
void sincosl(long double x, long double *sine, long double *cosine);
#endif
