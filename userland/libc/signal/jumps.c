#include "internal/jumps.h"
#include "internal/syscall.h"
#include <setjmp.h>
#include <signal.h>

int setjmp(jmp_buf env) {
    env->__mask_was_saved = 0;
    __host_setjmp(env->__jmpbuf);
    return 0;
}

ALIAS(_setjmp, setjmp);

int sigsetjmp(sigjmp_buf env, int save_mask) {
    env->__mask_was_saved = save_mask && sigprocmask(SIG_BLOCK, NULL, &env->__saved_mask) == 0;
    __host_setjmp(env->__jmpbuf);
    return 0;
}

ALIAS(__sigsetjmp, sigsetjmp);

void longjmp(jmp_buf env, int value) {
    if (env->__mask_was_saved)
        sigprocmask(SIG_SETMASK, &env->__saved_mask, NULL);
    __host_longjmp(env->__jmpbuf, value ? value : 1);
}

ALIAS(_longjmp, longjmp);
ALIAS(siglongjmp, longjmp);
