#pragma once

extern void (*error_print_progname)(void);
extern unsigned int error_message_count;
extern int error_one_per_line;

void error(int status, int error_number, const char *format, ...);
void error_at_line(int status, int error_number, const char *file, unsigned int line, const char *format, ...);
