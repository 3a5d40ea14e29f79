#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <time.h>
#include <unistd.h>

/* The machine plays the logging daemon. */
void __host_system_log(const char *stamp, const char *line);

static const char *log_name;
static int log_options;
static int log_mask = LOG_UPTO(LOG_DEBUG);

void openlog(const char *name, int options, int facility) {
    (void)facility;
    if (name)
        log_name = name;
    log_options = options;
}

void closelog(void) {
    log_name = NULL;
}

int setlogmask(int mask) {
    int old_mask = log_mask;
    if (mask)
        log_mask = mask;
    return old_mask;
}

static void log_message(const char *message) {
    char pid[16] = "", stamp[32], *line;
    if (log_options & LOG_PID)
        sprintf(pid, "[%d]", getpid());
    int length = strlen(message);
    length -= length > 0 && message[length - 1] == '\n';
    if (asprintf(&line, "%s%s: %.*s", log_name ? log_name : program_invocation_short_name, pid, length, message) < 0)
        return;
    if (log_options & LOG_PERROR)
        dprintf(STDERR_FILENO, "%s\n", line);
    time_t now = time(NULL);
    strftime(stamp, sizeof stamp, "%b %e %T", localtime_r(&now, &(struct tm){0}));
    __host_system_log(stamp, line);
    free(line);
}

void vsyslog(int priority, const char *format, va_list arguments) {
    char *message;
    int saved = errno;
    if (!(log_mask & LOG_MASK(LOG_PRI(priority))) || vasprintf(&message, format, arguments) < 0)
        return;
    log_message(message);
    free(message);
    errno = saved;
}

void syslog(int priority, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsyslog(priority, format, arguments);
    va_end(arguments);
}
