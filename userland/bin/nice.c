#include "common/tool.h"
#include <sys/resource.h>

static const struct syntax syntax = {"[-n ADJUSTMENT] [COMMAND [ARGUMENT]...]", "+n:", "adjustment:n",
                                     STATUS_OWN_FAILURE};

int main(int argc, char **argv) {
    if (argc > 1 && argv[1][0] == '-' && isdigit(argv[1][1]))
        argv[1] = formatted("-n%s", argv[1] + 1);
    read_flags(argc, argv, &syntax);
    require_operands(argc, argv, flags['n'] != NULL, INT_MAX);
    int current = getpriority(PRIO_PROCESS, 0);
    if (optind == argc) {
        printf("%d\n", current);
        return finish();
    }
    char *end;
    int adjustment = strtol(flags['n'] ? flags['n'] : "10", &end, 10);
    if (*end)
        die("invalid adjustment %s", cited(flags['n']));
    if (setpriority(PRIO_PROCESS, 0, current + adjustment) != 0)
        complain("cannot set niceness: %m");
    become(argv + optind, cited(argv[optind]));
}
