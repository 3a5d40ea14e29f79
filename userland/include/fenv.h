/* The flags record what the library's functions and feraiseexcept raise, and the rounding direction steers rint,
 * nearbyint and lrint. The operators of C raise no flag and always round to nearest. */
#pragma once

#define FE_INVALID 0x01
#define FE_DIVBYZERO 0x04
#define FE_OVERFLOW 0x08
#define FE_UNDERFLOW 0x10
#define FE_INEXACT 0x20
#define FE_ALL_EXCEPT 0x3d

#define FE_TONEAREST 0
#define FE_DOWNWARD 0x400
#define FE_UPWARD 0x800
#define FE_TOWARDZERO 0xc00

#define FE_DFL_ENV ((const fenv_t *)-1)

typedef unsigned short fexcept_t;

typedef struct {
    int __rounding;
    int __raised;
    int __reserved[6];
} fenv_t;

int feclearexcept(int exceptions);
int feraiseexcept(int exceptions);
int fetestexcept(int exceptions);
int fegetexceptflag(fexcept_t *saved, int exceptions);
int fesetexceptflag(const fexcept_t *saved, int exceptions);
int fegetround(void);
int fesetround(int direction);
int fegetenv(fenv_t *saved);
int feholdexcept(fenv_t *saved);
int fesetenv(const fenv_t *saved);
int feupdateenv(const fenv_t *saved);
