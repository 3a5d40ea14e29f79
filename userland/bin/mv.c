#include "common/trees.h"

static const struct syntax syntax = {
    "[-finTuv] SOURCE... TARGET", "fint:Tuv",
    "force=f interactive=i no-clobber=n target-directory:t no-target-directory=T update=u verbose=v"};

/* Between file systems, a move is a copy and a removal. */
static void move_by_copying(const char *source, const char *target) {
    int earlier_status = exit_status;
    const char *asks = flags['i'];
    exit_status = 0;
    flags['r'] = flags['p'] = flags['d'] = flags['f'] = "";
    flags['i'] = NULL;
    copy_tree(source, target);
    if (exit_status == 0)
        remove_tree(source);
    flags['i'] = asks;
    exit_status |= earlier_status;
}

static void move(const char *source, const char *target) {
    struct stat status;
    if (lstat(source, &status) != 0)
        return complain("cannot stat %s: %m", quoted(source));
    if (!may_replace(source, &status, target))
        return;
    if (rename(source, target) == 0) {
        if (flags['v'])
            printf("renamed %s -> %s\n", quoted(source), quoted(target));
    } else if (errno == EXDEV) {
        move_by_copying(source, target);
    } else {
        complain(errno == EINVAL ? "cannot move %s to a subdirectory of itself, %s" : "cannot move %s to %s: %m",
                 quoted(source), quoted(target));
    }
}

int main(int argc, char **argv) {
    for (int letter; (letter = next_option(argc, argv, &syntax));)
        if (letter == 'f')
            flags['i'] = flags['n'] = NULL;
    each_transfer(argc, argv, move);
    return finish();
}
