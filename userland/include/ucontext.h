#pragma once

#include <sys/ucontext.h>

int getcontext(ucontext_t *context);
int setcontext(const ucontext_t *context);
int swapcontext(ucontext_t *saved, const ucontext_t *next);
void makecontext(ucontext_t *context, void (*function)(void), int count, ...);
