#include "common/tool.h"

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[NAME]...", .failure = 2});
    for (char **entry = environ; optind == argc && *entry; entry++)
        puts(*entry);
    for (int i = optind; i < argc; i++) {
        if (getenv(argv[i]))
            puts(getenv(argv[i]));
        else
            exit_status = 1;
    }
    return finish();
}
