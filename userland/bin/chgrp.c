#include "common/owners.h"

int main(int argc, char **argv) {
    const char *operand = read_owner_options(argc, argv, "[-hR] GROUP FILE...");
    return change_owners(argc, argv, -1, find_group(operand, operand));
}
