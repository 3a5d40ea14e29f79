#include "common/alias.h"
#include "common/tool.h"

int run_with_option(char *name, char *option, int argc, char **argv) {
    char *command[argc + 2];
    memcpy(command + 1, argv, (argc + 1) * sizeof *argv);
    command[0] = name;
    command[1] = option;
    become(command, name);
}
