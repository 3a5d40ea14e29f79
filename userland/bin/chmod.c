#include "common/files.h"

static const struct syntax syntax = {"[-cRv] MODE FILE...", "cRv", "changes=c recursive=R verbose=v"};

static const char *change;

static void print_mode(const char *before, mode_t mode) {
    printf(" %s %04o (%s)", before, mode & ALLPERMS, mode_letters(mode) + 1);
}

static void apply(const char *path, const struct stat *status) {
    mode_t mode = status->st_mode;
    if (S_ISLNK(mode))
        return;
    change_mode(change, &mode);
    if (chmod(path, mode & ALLPERMS) != 0)
        return complain("changing permissions of %s: %m", quoted(path));
    bool differs = mode != status->st_mode;
    if (flags['v'] || (flags['c'] && differs)) {
        printf("mode of %s", quoted(path));
        if (differs)
            print_mode("changed from", status->st_mode);
        print_mode(differs ? "to" : "retained as", mode);
        putchar('\n');
    }
}

int main(int argc, char **argv) {
    /* A change such as "-x" must not be taken for an option. */
    for (int i = 1; i < argc && argv[i][0] == '-' && !change; i++) {
        if (argv[i][1] && strchr("rwxXst", argv[i][1])) {
            change = argv[i];
            argv[i]++;
        }
    }
    read_flags(argc, argv, &syntax);
    require_operands(argc, argv, 2, INT_MAX);
    change = change ? change : argv[optind];
    optind++;
    if (!change_mode(change, &(mode_t){0}))
        die_of_usage("invalid mode: %s", cited(change));
    each_file(argc, argv, apply);
    return finish();
}
