#include "common/files.h"

static const struct syntax syntax = {"[-efmn] FILE...", "efmnqs",
                                     "canonicalize=f canonicalize-existing=e canonicalize-missing=m no-newline=n"};

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    require_operands(argc, argv, 1, INT_MAX);
    for (int i = optind; i < argc; i++) {
        bool resolves = flags['e'] || flags['f'] || flags['m'];
        const char *path =
            resolves ? canonical_path(argv[i], flags['m'] ? INT_MAX : !flags['e']) : link_target(argv[i]);
        if (path)
            printf(flags['n'] ? "%s" : "%s\n", path);
        else
            exit_status = 1;
    }
    return finish();
}
