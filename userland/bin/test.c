#include "common/condition.h"

int main(int argc, char **argv) {
    return test_condition(argc - 1, argv + 1);
}
