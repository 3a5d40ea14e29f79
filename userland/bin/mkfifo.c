#include "common/files.h"

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[-m MODE] NAME...", "m:", "mode:m"});
    require_operands(argc, argv, 1, INT_MAX);
    mode_t mode = mode_to_create(DEFFILEMODE);
    for (int i = optind; i < argc; i++)
        if (mkfifo(argv[i], mode) != 0)
            complain("cannot create fifo %s: %m", quoted(argv[i]));
    return exit_status;
}
