#include "common/files.h"

static const struct syntax syntax = {"NAME [SUFFIX] | -a [-s SUFFIX] NAME...", "+as:", "multiple=a suffix:s"};

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    bool takes_many = flags['a'] || flags['s'];
    require_operands(argc, argv, 1, takes_many ? INT_MAX : 2);
    const char *suffix = !takes_many && argc - optind == 2 ? argv[--argc] : flags['s'] ? flags['s'] : "";
    for (int i = optind; i < argc; i++) {
        char *name = last_component(argv[i]);
        int stem = strlen(name) - strlen(suffix);
        if (stem > 0 && strcmp(name + stem, suffix) == 0)
            name[stem] = '\0';
        puts(name);
    }
    return finish();
}
