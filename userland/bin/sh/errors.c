#include "shell.h"
#include <setjmp.h>

struct attempt {
    jmp_buf landing;
    struct attempt *outer;
};

int current_line;
const char *current_builtin;
static struct attempt *innermost;

static void complain(const char *format, va_list values) {
    /* Scratch memory is not used, since the complaint may be that there is none. */
    char message[1024];
    int length = snprintf(message, sizeof message / 2, "%.200s: %d: %.200s%s", shell_name, current_line,
                          current_builtin ? current_builtin : "", current_builtin ? ": " : "");
    vsnprintf(message + length, sizeof message - length - 1, format, values);
    write_string(STDERR_FILENO, strcat(message, "\n"));
}

void warn(const char *format, ...) {
    va_list values;
    va_start(values, format);
    complain(format, values);
    va_end(values);
}

void fail(const char *format, ...) {
    va_list values;
    va_start(values, format);
    complain(format, values);
    va_end(values);
    last_status = STATUS_ERROR;
    abandon(FAILED);
}

void abandon(enum outcome why) {
    flush_output(STDOUT_FILENO);
    if (!innermost)
        exit_shell(last_status);
    longjmp(innermost->landing, why);
}

enum outcome attempt(void (*action)(void *), void *argument) {
    struct attempt self = {.outer = innermost};
    struct saved_descriptors *outer_descriptors = saved_descriptors;
    struct scope *outer_scope = scope;
    struct input *outer_input = input;
    struct flow outer_flow = flow;
    const char *outer_builtin = current_builtin;
    int outer_trap_status = status_before_trap;
    innermost = &self;
    enum outcome outcome = setjmp(self.landing);
    if (outcome == SUCCEEDED)
        action(argument);
    innermost = self.outer;
    if (outcome != SUCCEEDED) {
        restore_descriptors_to(outer_descriptors);
        pop_scopes_to(outer_scope);
        pop_inputs_to(outer_input);
        flow = outer_flow;
        current_builtin = outer_builtin;
        status_before_trap = outer_trap_status;
    }
    return outcome;
}

bool survives(void (*action)(void *), void *argument) {
    enum outcome outcome = attempt(action, argument);
    if (outcome == INTERRUPTED)
        abandon(INTERRUPTED);
    return outcome == SUCCEEDED;
}

void forget_attempts(void) {
    innermost = NULL;
}
