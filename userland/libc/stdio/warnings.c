/* The message functions of BSD (err.h) and of GNU (error.h). */
#include "internal/format.h"
#include <err.h>
#include <errno.h>
#include <error.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void (*error_print_progname)(void);
unsigned int error_message_count;
int error_one_per_line;

static void warn_with_reason(const char *format, va_list arguments, const char *reason) {
    flockfile(stderr);
    fprintf(stderr, "%s: ", program_invocation_short_name);
    if (format)
        vfprintf(stderr, format, arguments);
    fprintf(stderr, "%s%s\n", format && reason ? ": " : "", reason ?: "");
    funlockfile(stderr);
}

void vwarn(const char *format, va_list arguments) {
    warn_with_reason(format, arguments, strerror(errno));
}

void vwarnx(const char *format, va_list arguments) {
    warn_with_reason(format, arguments, NULL);
}

void verr(int status, const char *format, va_list arguments) {
    vwarn(format, arguments);
    exit(status);
}

void verrx(int status, const char *format, va_list arguments) {
    vwarnx(format, arguments);
    exit(status);
}

void warn(const char *format, ...) {
    WITH_ARGUMENTS(format, vwarn(format, arguments));
}

void warnx(const char *format, ...) {
    WITH_ARGUMENTS(format, vwarnx(format, arguments));
}

void err(int status, const char *format, ...) {
    WITH_ARGUMENTS(format, verr(status, format, arguments));
}

void errx(int status, const char *format, ...) {
    WITH_ARGUMENTS(format, verrx(status, format, arguments));
}

static void report(int status, int error_number, const char *file, unsigned int line, const char *format,
                   va_list arguments) {
    fflush(stdout);
    flockfile(stderr);
    if (error_print_progname)
        error_print_progname();
    else
        fprintf(stderr, file ? "%s:" : "%s: ", program_invocation_name);
    if (file)
        fprintf(stderr, "%s:%u: ", file, line);
    vfprintf(stderr, format, arguments);
    error_message_count++;
    if (error_number != 0)
        fprintf(stderr, ": %s", strerror(error_number));
    fputc('\n', stderr);
    fflush(stderr);
    funlockfile(stderr);
    if (status != 0)
        exit(status);
}

void error(int status, int error_number, const char *format, ...) {
    WITH_ARGUMENTS(format, report(status, error_number, NULL, 0, format, arguments));
}

void error_at_line(int status, int error_number, const char *file, unsigned int line, const char *format, ...) {
    static const char *last_file;
    static unsigned int last_line;
    if (error_one_per_line) {
        if (line == last_line && (file == last_file || (file && last_file && strcmp(file, last_file) == 0)))
            return;
        last_file = file;
        last_line = line;
    }
    WITH_ARGUMENTS(format, report(status, error_number, file, line, format, arguments));
}
