#include "common/files.h"

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){""});
    require_operands(argc, argv, 0, 0);
    puts(user_name(geteuid()));
    return finish();
}
