#include <fenv.h>

static _Thread_local int rounding;
static _Thread_local int raised;

int feclearexcept(int exceptions) {
    raised &= ~exceptions;
    return 0;
}

int feraiseexcept(int exceptions) {
    raised |= exceptions & FE_ALL_EXCEPT;
    return 0;
}

int fetestexcept(int exceptions) {
    return raised & exceptions;
}

int fegetexceptflag(fexcept_t *saved, int exceptions) {
    *saved = fetestexcept(exceptions);
    return 0;
}

int fesetexceptflag(const fexcept_t *saved, int exceptions) {
    feclearexcept(exceptions);
    return feraiseexcept(*saved & exceptions);
}

int fegetround(void) {
    return rounding;
}

int fesetround(int direction) {
    if (direction & ~FE_TOWARDZERO)
        return 1;
    rounding = direction;
    return 0;
}

int fegetenv(fenv_t *saved) {
    *saved = (fenv_t){rounding, raised};
    return 0;
}

int feholdexcept(fenv_t *saved) {
    fegetenv(saved);
    return feclearexcept(FE_ALL_EXCEPT);
}

int fesetenv(const fenv_t *saved) {
    rounding = saved == FE_DFL_ENV ? FE_TONEAREST : saved->__rounding;
    raised = saved == FE_DFL_ENV ? 0 : saved->__raised;
    return 0;
}

int feupdateenv(const fenv_t *saved) {
    int pending = raised;
    fesetenv(saved);
    return feraiseexcept(pending);
}
