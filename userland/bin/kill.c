#include "common/children.h"
#include <signal.h>

#define LAST_NAMED 31

static int list_signals(const char *wanted) {
    for (int number = 1; !wanted && number <= LAST_NAMED; number++)
        printf("%s%c", sigabbrev_np(number), number == SIGSTKFLT || number == LAST_NAMED ? '\n' : ' ');
    if (wanted && isdigit(*wanted) && sigabbrev_np(atoi(wanted) & 0x7f))
        puts(sigabbrev_np(atoi(wanted) & 0x7f));
    else if (wanted && signal_number(wanted) >= 0)
        printf("%d\n", signal_number(wanted));
    else if (wanted)
        complain("unknown signal name %s", wanted);
    return finish();
}

int main(int argc, char **argv) {
    const char *name = "TERM";
    int i = 1;
    if (argc > 1 && strcmp(argv[1], "-l") == 0)
        return list_signals(argv[2]);
    if (argc > 2 && strcmp(argv[1], "-s") == 0) {
        name = argv[2];
        i = 3;
    } else if (argc > 1 && argv[1][0] == '-' && argv[1][1] != '-') {
        name = argv[i++] + 1;
    }
    i += i < argc && strcmp(argv[i], "--") == 0;
    if (i == argc || strcmp(argv[i], "--help") == 0) {
        fprintf(i == argc ? stderr : stdout, "Usage: %s [-s SIGNAL | -SIGNAL] PID... | -l [SIGNAL]\n", argv[0]);
        return i == argc;
    }
    if (signal_number(name) < 0)
        die("unknown signal name %s", name);
    for (; i < argc; i++) {
        char *end;
        pid_t pid = strtol(argv[i], &end, 10);
        if (*end || end == argv[i])
            die("failed to parse argument: '%s'", argv[i]);
        if (kill(pid, signal_number(name)) != 0)
            complain("(%d): %m", pid);
    }
    return exit_status;
}
