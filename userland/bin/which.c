#include "common/files.h"

static bool print_if_program(const char *path) {
    return access(path, X_OK) == 0 && !is_folder(path) && puts(path) >= 0;
}

static bool search(const char *name) {
    if (strchr(name, '/'))
        return print_if_program(name);
    bool is_found = false;
    for (char *rest = getenv("PATH") ? strdup(getenv("PATH")) : NULL; rest && (!is_found || flags['a']);) {
        const char *folder = strsep(&rest, ":");
        is_found |= print_if_program(join_path(*folder ? folder : ".", name));
    }
    return is_found;
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[-a] NAME...", "a", .failure = 2});
    exit_status = optind == argc;
    for (int i = optind; i < argc; i++)
        exit_status |= !search(argv[i]);
    return finish();
}
