/* What the shell does with signals. A handler only takes note; the trap runs between two commands. */
#include "jobs.h"
#include <signal.h>
#include <strings.h>

enum handling { UNKNOWN, BY_DEFAULT, CAUGHT, IGNORED, IGNORED_FOR_GOOD };
enum { ON_EXIT = 0 };

int status_before_trap = -1;
/* An empty command ignores the signal. */
static char *traps[NSIG];
static enum handling handlings[NSIG];
static volatile sig_atomic_t is_pending[NSIG], is_any_pending;

const char *signal_name(int number) {
    if (number == ON_EXIT || number == SIGIO)
        return number == ON_EXIT ? "EXIT" : "IO";
    if (number < SIGRTMIN)
        return sigabbrev_np(number) && number != SIGSTKFLT ? sigabbrev_np(number) : formatted("%d", number);
    if (number == SIGRTMIN || number == SIGRTMAX)
        return number == SIGRTMIN ? "RTMIN" : "RTMAX";
    bool is_low = number <= (SIGRTMIN + SIGRTMAX) / 2;
    return is_low ? formatted("RTMIN+%d", number - SIGRTMIN) : formatted("RTMAX-%d", SIGRTMAX - number);
}

int parse_signal(const char *text) {
    if (*text && !text[strspn(text, "0123456789")])
        return strtol(text, NULL, 10) < NSIG ? atoi(text) : -1;
    /* dash refuses the prefix, but people type it, and accepting it breaks no script. */
    if (is_bash || options.interactive)
        text += strncasecmp(text, "SIG", 3) == 0 ? 3 : 0;
    for (int number = 0; number < NSIG; number++)
        if (strcasecmp(text, signal_name(number)) == 0)
            return number;
    return -1;
}

static void note_signal(int number) {
    if (number != SIGCHLD || traps[number])
        is_any_pending = is_pending[number] = true;
}

static enum handling wanted_handling(int number) {
    /* `wait` sleeps until a signal comes. */
    if (number == SIGCHLD)
        return CAUGHT;
    if (traps[number])
        return *traps[number] ? CAUGHT : IGNORED;
    if (options.interactive && !is_subshell && (number == SIGINT || number == SIGQUIT || number == SIGTERM))
        return number == SIGINT ? CAUGHT : IGNORED;
    return controls_jobs && (number == SIGTSTP || number == SIGTTOU) ? IGNORED : BY_DEFAULT;
}

static void handle(int number, enum handling wanted) {
    struct sigaction action;
    if (handlings[number] == UNKNOWN) {
        /* A signal that was ignored when the shell started cannot be trapped. */
        bool was_ignored = number != SIGCHLD && sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
        handlings[number] = was_ignored ? IGNORED_FOR_GOOD : BY_DEFAULT;
    }
    if (handlings[number] == wanted || handlings[number] == IGNORED_FOR_GOOD)
        return;
    action = (struct sigaction){.sa_flags = number == SIGCHLD ? SA_RESTART : 0};
    action.sa_handler = wanted == CAUGHT ? note_signal : wanted == IGNORED ? SIG_IGN : SIG_DFL;
    sigaction(number, &action, NULL);
    handlings[number] = wanted;
}

void update_signal_handling(void) {
    for (int number = 1; number < NSIG; number++) {
        enum handling wanted = wanted_handling(number);
        if (wanted != BY_DEFAULT || handlings[number] != UNKNOWN)
            handle(number, wanted);
    }
}

static void set_trap(int number, const char *command) {
    free(traps[number]);
    traps[number] = duplicate(command);
}

void reset_traps(bool ignores_keys) {
    for (int number = 0; number < NSIG; number++) {
        if (traps[number] && *traps[number])
            set_trap(number, NULL);
        is_pending[number] = false;
    }
    if (ignores_keys) {
        set_trap(SIGINT, "");
        set_trap(SIGQUIT, "");
    }
    status_before_trap = -1;
    update_signal_handling();
}

bool has_traps(void) {
    for (int number = 0; number < NSIG; number++)
        if (traps[number] && *traps[number])
            return true;
    return false;
}

int pending_signal(void) {
    for (int number = 1; is_any_pending && number < NSIG; number++)
        if (is_pending[number])
            return number;
    return 0;
}

void check_interruption(void) {
    if (!is_pending[SIGINT] || traps[SIGINT])
        return;
    is_pending[SIGINT] = false;
    last_status = STATUS_SIGNALLED + SIGINT;
    abandon(INTERRUPTED);
}

static void run_trap(const char *command) {
    struct flow outer_flow = flow;
    int outer_status = status_before_trap;
    status_before_trap = last_status;
    flow.jump = GO_ON;
    flow.condition_depth = 0;
    push_string(command, 1);
    evaluate_input();
    if (flow.jump != RETURN)
        last_status = status_before_trap;
    if (flow.jump == GO_ON)
        flow = outer_flow;
    flow.condition_depth = outer_flow.condition_depth;
    status_before_trap = outer_status;
}

void run_pending_traps(void) {
    if (!is_any_pending)
        return;
    check_interruption();
    is_any_pending = false;
    for (int number = 1; number < NSIG; number++) {
        if (!is_pending[number])
            continue;
        is_pending[number] = false;
        if (traps[number])
            run_trap(traps[number]);
    }
}

void run_exit_trap(void) {
    char *command = traps[ON_EXIT];
    traps[ON_EXIT] = NULL;
    if (command)
        run_trap(command);
    free(command);
}

int builtin_trap(char **arguments) {
    take_options(&arguments, "");
    for (int number = 0; !*arguments && number < NSIG; number++)
        if (traps[number])
            print("trap -- %s %s\n", single_quoted(traps[number]), signal_name(number));
    if (!*arguments)
        return 0;
    bool has_command = arguments[1] && !(isdigit((unsigned char)**arguments) && parse_signal(*arguments) >= 0);
    const char *command = has_command ? *arguments++ : "-";
    int number = 0;
    for (; *arguments && (number = parse_signal(*arguments)) >= 0; arguments++)
        set_trap(number, strcmp(command, "-") == 0 ? NULL : command);
    update_signal_handling();
    if (number < 0)
        write_string(STDERR_FILENO, formatted("trap: %s: bad trap\n", *arguments));
    return number < 0;
}
