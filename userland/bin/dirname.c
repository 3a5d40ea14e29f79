#include "common/tool.h"
#include <libgen.h>

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"NAME..."});
    require_operands(argc, argv, 1, INT_MAX);
    for (int i = optind; i < argc; i++) {
        const char *folder = dirname(argv[i]);
        puts(strcmp(folder, "//") == 0 ? "/" : folder);
    }
    return finish();
}
