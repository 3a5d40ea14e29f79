#include "common/tool.h"

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[-s]", "s", "silent=s quiet=s", 2});
    const char *name = ttyname(STDIN_FILENO);
    if (!flags['s'])
        puts(name ? name : "not a tty");
    return !name;
}
