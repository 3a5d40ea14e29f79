#pragma once

/* Set by the first use of a stream, so that a program without streams links none of stdio. */
extern void (*__stdio_finisher)(void);

/* Writes the message to standard error and aborts. */
void __fatal(const char *message) __attribute__((noreturn));
