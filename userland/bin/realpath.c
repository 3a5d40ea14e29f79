#include "common/files.h"

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[-em] FILE...", "em", "canonicalize-existing=e canonicalize-missing=m"});
    require_operands(argc, argv, 1, INT_MAX);
    for (int i = optind; i < argc; i++) {
        const char *path = canonical_path(argv[i], flags['m'] ? INT_MAX : !flags['e']);
        if (path)
            puts(path);
        else
            complain("%s: %m", shown(argv[i]));
    }
    return finish();
}
