#include "common/tool.h"

static const struct syntax syntax = {"[-i0] [-u NAME]... [-C FOLDER] [NAME=VALUE]... [COMMAND [ARGUMENT]...]",
                                     "+i0u:C:", "ignore-environment=i null=0 unset:u chdir:C", STATUS_OWN_FAILURE};

int main(int argc, char **argv) {
    static char *empty[1];
    for (int letter; (letter = next_option(argc, argv, &syntax));)
        if (letter == 'u' && unsetenv(optarg) != 0)
            die("cannot unset %s: %m", cited(optarg));
    bool has_dash = optind < argc && strcmp(argv[optind], "-") == 0;
    if (flags['i'] || has_dash)
        environ = empty;
    for (optind += has_dash; optind < argc && strchr(argv[optind], '='); optind++)
        putenv(argv[optind]);
    if (flags['C'] && chdir(flags['C']) != 0)
        die("cannot change directory to %s: %m", quoted(flags['C']));
    if (optind < argc)
        become(argv + optind, cited(argv[optind]));
    for (char **entry = environ; *entry; entry++)
        write_line(*entry, strlen(*entry), flags['0'] ? '\0' : '\n');
    return finish();
}
