#include "common/tool.h"
#include <signal.h>

#define OUTPUT "nohup.out"

static void redirect(int descriptor, const char *path, int mode) {
    int opened = open(path, mode, 0600);
    if (opened < 0)
        die("failed to open %s: %m", quoted(path));
    dup2(opened, descriptor);
    close(opened);
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"COMMAND [ARGUMENT]...", "+", .failure = STATUS_OWN_FAILURE});
    require_operands(argc, argv, 1, INT_MAX);
    bool ignores_input = isatty(STDIN_FILENO);
    const char *also = ignores_input ? "ignoring input and " : "";
    if (ignores_input)
        redirect(STDIN_FILENO, "/dev/null", O_WRONLY);
    if (isatty(STDOUT_FILENO)) {
        redirect(STDOUT_FILENO, OUTPUT, O_WRONLY | O_CREAT | O_APPEND);
        complain("%sappending output to %s", also, quoted(OUTPUT));
    } else if (isatty(STDERR_FILENO)) {
        complain("%sredirecting stderr to stdout", also);
    } else if (ignores_input) {
        complain("ignoring input");
    }
    if (isatty(STDERR_FILENO))
        dup2(STDOUT_FILENO, STDERR_FILENO);
    signal(SIGHUP, SIG_IGN);
    become(argv + optind, formatted("failed to run command %s", quoted(argv[optind])));
}
