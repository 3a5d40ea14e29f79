#pragma once

/* Remembers the frame of the caller's caller, so each entry point must call it directly. */
void __host_setjmp(void *buffer);
/* Makes the call that filled the buffer return `value`. */
__attribute__((__noreturn__)) void __host_longjmp(const void *buffer, int value);
/* Fills a buffer so that a jump to it calls `entry(stack_pointer)` on another stack. */
void __host_prepare_jump(void *buffer, void *entry, void *stack_floor, void *stack_pointer);
