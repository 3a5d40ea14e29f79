#include "common/files.h"
#include <sys/sysmacros.h>

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[-m MODE] NAME p | NAME b|c MAJOR MINOR", "m:", "mode:m"});
    require_operands(argc, argv, 2, 4);
    char **operands = argv + optind, type = *operands[1];
    if (!type || !strchr("pbcu", type))
        die_of_usage("invalid device type %s", cited(operands[1]));
    require_operands(argc, argv, type == 'p' ? 2 : 4, type == 'p' ? 2 : 4);
    unsigned major = type == 'p' ? 0 : parse_count(operands[2], "invalid major device number");
    unsigned minor = type == 'p' ? 0 : parse_count(operands[3], "invalid minor device number");
    mode_t kind = type == 'p' ? S_IFIFO : type == 'b' ? S_IFBLK : S_IFCHR;
    if (mknod(operands[0], kind | mode_to_create(DEFFILEMODE), makedev(major, minor)) != 0)
        die("%s: %m", shown(operands[0]));
    return 0;
}
