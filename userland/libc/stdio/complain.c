/* Messages on standard error. */
#include "internal/stream.h"
#include <assert.h>
#include <stdlib.h>
#include <string.h>

static void complain(const char *prefix, const char *message) {
    bool has_prefix = prefix && *prefix;
    FILE *stream = stderr;
    LOCK_STREAM(stream);
    // These functions work on a stream of either orientation, and do not give it one.
    int orientation = stream->orientation;
    stream->orientation = BYTE_ORIENTED;
    fprintf(stream, "%s%s%s\n", has_prefix ? prefix : "", has_prefix ? ": " : "", message);
    stream->orientation = orientation;
    UNLOCK_STREAM(stream);
}

void perror(const char *prefix) {
    complain(prefix, strerror(errno));
}

static _Noreturn void fail_assertion(const char *file, unsigned int line, const char *function, const char *opening,
                                     const char *subject, const char *closing) {
    const char *program = program_invocation_short_name;
    fprintf(stderr, "%s%s%s:%u: %s%s%s%s%s\n", program, *program ? ": " : "", file, line, function ?: "",
            function ? ": " : "", opening, subject, closing);
    fflush(stderr);
    abort();
}

void __assert_fail(const char *assertion, const char *file, unsigned int line, const char *function) {
    fail_assertion(file, line, function, "Assertion `", assertion, "' failed.");
}

void __assert_perror_fail(int error, const char *file, unsigned int line, const char *function) {
    fail_assertion(file, line, function, "Unexpected error: ", strerror(error), ".");
}
