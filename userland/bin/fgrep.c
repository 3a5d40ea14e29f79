#include "common/alias.h"

int main(int argc, char **argv) {
    return run_with_option("grep", "-F", argc, argv);
}
