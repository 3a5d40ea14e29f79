#include "common/children.h"
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>

#define TIMED_OUT 124

static const struct syntax syntax = {
    "[-s SIGNAL] [-k DURATION] [--foreground] [--preserve-status] DURATION COMMAND [ARGUMENT]...",
    "+k:s:", "kill-after:k signal:s foreground=F preserve-status=P", STATUS_OWN_FAILURE};

static pid_t child;
static int ending_signal = SIGTERM;
static double grace;
static volatile sig_atomic_t has_timed_out;

static double duration_of(const char *text) {
    if (parse_duration(text) < 0)
        die_of_usage("invalid time interval %s", cited(text));
    return parse_duration(text);
}

static void start_timer(double seconds) {
    if (seconds < INT_MAX)
        setitimer(ITIMER_REAL, &(struct itimerval){.it_value = {seconds, (seconds - (long)seconds) * 1e6}}, NULL);
}

static void pass_on(int number) {
    if (number == SIGALRM) {
        number = has_timed_out ? SIGKILL : ending_signal;
        has_timed_out = true;
        start_timer(grace);
    }
    kill(child, number);
    if (!flags['F']) {
        signal(number, SIG_IGN);
        kill(0, number);
        kill(0, SIGCONT);
    }
}

int main(int argc, char **argv) {
    static const int relayed[] = {SIGALRM, SIGINT, SIGQUIT, SIGHUP, SIGTERM};
    read_flags(argc, argv, &syntax);
    require_operands(argc, argv, 2, INT_MAX);
    if (flags['s'])
        ending_signal = signal_number(flags['s']);
    if (ending_signal < 0)
        die_of_usage("%s: invalid signal", cited(flags['s']));
    grace = flags['k'] ? duration_of(flags['k']) : 0;
    double limit = duration_of(argv[optind]);
    if (!flags['F'])
        setpgid(0, 0);
    child = start_command(argv + optind + 1, formatted("failed to run command %s", cited(argv[optind + 1])));
    for (int i = 0; i < COUNT(relayed); i++)
        signal(relayed[i], pass_on);
    signal(SIGTTIN, SIG_IGN);
    signal(SIGTTOU, SIG_IGN);
    start_timer(limit);
    int status = await_child(child);
    if (has_timed_out && !flags['P'])
        return TIMED_OUT;
    return WIFEXITED(status) ? WEXITSTATUS(status) : STATUS_SIGNALLED + WTERMSIG(status);
}
