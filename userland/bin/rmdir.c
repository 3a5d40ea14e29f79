#include "common/tool.h"
#include <libgen.h>

static const struct syntax syntax = {"[-pv] FOLDER...", "pv", "parents=p verbose=v ignore-fail-on-non-empty=I"};

static bool remove_folder(const char *path, const char *kind) {
    if (flags['v'])
        printf("%s: removing directory, %s\n", program_invocation_name, quoted(path));
    if (rmdir(path) == 0)
        return true;
    if (!flags['I'] || errno != ENOTEMPTY)
        complain("failed to remove %s%s: %m", kind, quoted(path));
    return false;
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    require_operands(argc, argv, 1, INT_MAX);
    for (int i = optind; i < argc; i++) {
        bool is_gone = remove_folder(argv[i], "");
        while (is_gone && flags['p'] && dirname(argv[i]) == argv[i])
            is_gone = remove_folder(argv[i], "directory ");
    }
    return finish();
}
