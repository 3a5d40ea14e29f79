/* The `float` forms of the functions in <math.h>. */
#pragma once

float acosf(float x);
float asinf(float x);
float atanf(float x);
float atan2f(float y, float x);
float cosf(float x);
float sinf(float x);
float tanf(float x);
float coshf(float x);
float sinhf(float x);
float tanhf(float x);
float expf(float x);
float frexpf(float x, int *exponent);
float ldexpf(float x, int exponent);
float logf(float x);
float log10f(float x);
float modff(float x, float *whole);
float powf(float x, float y);
float sqrtf(float x);
float ceilf(float x);
float fabsf(float x);
float floorf(float x);
float fmodf(float x, float y);
float acoshf(float x);
float asinhf(float x);
float atanhf(float x);
float exp2f(float x);
float expm1f(float x);
float log1pf(float x);
float log2f(float x);
float logbf(float x);
int ilogbf(float x);
float scalbnf(float x, int exponent);
float scalblnf(float x, long exponent);
float cbrtf(float x);
float hypotf(float x, float y);
float erff(float x);
float erfcf(float x);
float lgammaf(float x);
float tgammaf(float x);
float nearbyintf(float x);
float rintf(float x);
long lrintf(float x);
long long llrintf(float x);
float roundf(float x);
long lroundf(float x);
long long llroundf(float x);
float truncf(float x);
float remainderf(float x, float y);
float remquof(float x, float y, int *quotient);
float copysignf(float x, float y);
float nanf(const char *tag);
float nextafterf(float x, float y);
float nexttowardf(float x, long double y);
float fdimf(float x, float y);
float fmaxf(float x, float y);
float fminf(float x, float y);
float fmaf(float x, float y, float z);

#ifdef __USE_MISC
float j0f(float x);
float j1f(float x);
float jnf(int order, float x);
float y0f(float x);
float y1f(float x);
float ynf(int order, float x);
float gammaf(float x);
int finitef(float x);
float dremf(float x, float y);
float significandf(float x);
int isnanf(float x);
int isinff(float x);
float lgammaf_r(float x, int *sign);
#endif

#ifdef __USE_GNU
float exp10f(float x);
float roundevenf(float x);
void sincosf(float x, float *sine, float *cosine);
#endif
