#include "common/tool.h"

int main(int argc, char **argv) {
    char name[256];
    read_flags(argc, argv, &(struct syntax){"[-fs] [NAME]", "fs", "fqdn=f short=s"});
    require_operands(argc, argv, 0, 1);
    if (optind < argc) {
        if (sethostname(argv[optind], strlen(argv[optind])) != 0)
            die(errno == EPERM ? "you must be root to change the host name" : "%m");
        return 0;
    }
    if (gethostname(name, sizeof name) != 0)
        die("%m");
    write_line(name, strcspn(name, flags['s'] ? "." : ""), '\n');
    return finish();
}
