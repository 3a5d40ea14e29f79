#include "common/tool.h"
#include <sys/utsname.h>

static const char letters[] = "snrvmpioa";
static const struct syntax syntax = {
    "[-asnrvmpio]", letters,
    "all=a kernel-name=s nodename=n kernel-release=r kernel-version=v machine=m processor=p operating-system=o"};

int main(int argc, char **argv) {
    struct utsname system;
    read_flags(argc, argv, &syntax);
    require_operands(argc, argv, 0, 0);
    if (uname(&system) != 0)
        die("cannot get system name: %m");
    const char *parts[] = {system.sysname, system.nodename, system.release, system.version,
                           system.machine, "unknown",       "unknown",      "GNU/Linux"};
    const char *gap = "";
    for (int i = 0; i < COUNT(parts); i++) {
        if (flags['a'] ? !strchr("pi", letters[i]) : flags[letters[i]] != NULL) {
            printf("%s%s", gap, parts[i]);
            gap = " ";
        }
    }
    puts(*gap ? "" : system.sysname);
    return finish();
}
