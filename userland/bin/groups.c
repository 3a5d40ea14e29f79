#include "common/alias.h"
#include <stdio.h>

int main(int argc, char **argv) {
    if (argc == 2)
        dprintf(1, "%s : ", argv[1]);
    return run_with_option("id", "-Gn", argc, argv);
}
