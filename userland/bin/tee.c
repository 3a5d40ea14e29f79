#include "common/tool.h"
#include <signal.h>

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[-ai] [FILE]...", "ai", "append=a ignore-interrupts=i"});
    if (flags['i'])
        signal(SIGINT, SIG_IGN);
    int outputs[argc], first = optind - 1;
    outputs[first] = STDOUT_FILENO;
    argv[first] = "standard output";
    for (int i = optind; i < argc; i++)
        if ((outputs[i] = open(argv[i], O_WRONLY | O_CREAT | (flags['a'] ? O_APPEND : O_TRUNC), DEFFILEMODE)) < 0)
            complain("%s: %m", shown(argv[i]));
    char buffer[BUFSIZ];
    ssize_t length;
    while ((length = read(STDIN_FILENO, buffer, sizeof buffer)) > 0) {
        for (int i = first; i < argc; i++) {
            if (outputs[i] >= 0 && !write_all(outputs[i], buffer, length)) {
                complain("%s: %m", shown(argv[i]));
                outputs[i] = -1;
            }
        }
    }
    if (length < 0)
        complain("read error: %m");
    return exit_status;
}
