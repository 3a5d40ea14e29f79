#pragma once

#include <bits/types.h>

typedef struct __jmp_buf_tag {
    long __jmpbuf[8];
    int __mask_was_saved;
    __sigset_t __saved_mask;
} jmp_buf[1];

int setjmp(jmp_buf env);
int _setjmp(jmp_buf env);
__NORETURN void longjmp(jmp_buf env, int value);

#if defined __USE_MISC || defined __USE_XOPEN
__NORETURN void _longjmp(jmp_buf env, int value);
#endif

#ifdef __USE_POSIX
typedef struct __jmp_buf_tag sigjmp_buf[1];

int sigsetjmp(sigjmp_buf env, int save_mask);
__NORETURN void siglongjmp(sigjmp_buf env, int value);
#endif
