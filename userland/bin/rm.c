#include "common/trees.h"

static const struct syntax syntax = {"[-dfirRv] FILE...", "dfirRv",
                                     "dir=d force=f interactive=i recursive=r verbose=v"};

static void remove_operand(const char *path) {
    char *name = last_component(path);
    if (flags['r'] && (strcmp(name, ".") == 0 || strcmp(name, "..") == 0))
        complain("refusing to remove '.' or '..' directory: skipping %s", quoted(path));
    else if (flags['r'] && strcmp(name, "/") == 0)
        complain("it is dangerous to operate recursively on '/'");
    else
        remove_tree(path);
    free(name);
}

int main(int argc, char **argv) {
    for (int letter; (letter = next_option(argc, argv, &syntax));) {
        if (letter == 'R')
            flags['r'] = "";
        if (letter == 'f' || letter == 'i')
            flags[letter == 'f' ? 'i' : 'f'] = NULL;
    }
    require_operands(argc, argv, !flags['f'], INT_MAX);
    for (int i = optind; i < argc; i++)
        remove_operand(argv[i]);
    return finish();
}
