#include "common/files.h"

static const struct syntax syntax = {
    "[-fnsTv] TARGET... [NAME]", "fnst:Tv",
    "force=f no-dereference=n symbolic=s target-directory:t no-target-directory=T verbose=v"};

static void make_link(const char *source, const char *name) {
    struct stat status, old;
    bool exists = lstat(source, &status) == 0;
    if (!flags['s'] && !exists)
        return complain("failed to access %s: %m", quoted(source));
    if (!flags['s'] && S_ISDIR(status.st_mode))
        return complain("%s: hard link not allowed for directory", shown(source));
    if (flags['f'] && exists && lstat(name, &old) == 0 && is_same_file(&status, &old) && old.st_nlink == 1)
        return complain("%s and %s are the same file", quoted(source), quoted(name));
    if (flags['f'])
        unlink(name);
    if ((flags['s'] ? symlink : link)(source, name) == 0) {
        if (flags['v'])
            printf("%s %s %s\n", quoted(name), flags['s'] ? "->" : "=>", quoted(source));
    } else if (flags['s'] || errno == EEXIST) {
        complain("failed to create %s link %s: %m", flags['s'] ? "symbolic" : "hard", quoted(name));
    } else {
        complain("failed to create hard link %s => %s: %m", quoted(name), quoted(source));
    }
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    if (argc - optind == 1 && !flags['t'])
        flags['t'] = ".";
    if (flags['n'] && link_target(argv[argc - 1]))
        flags['T'] = "";
    each_transfer(argc, argv, make_link);
    return finish();
}
