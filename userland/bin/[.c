#include "common/condition.h"
#include "common/tool.h"
#include <locale.h>

int main(int argc, char **argv) {
    if (strcmp(argv[argc - 1], "]") == 0)
        return test_condition(argc - 2, argv + 1);
    setlocale(LC_ALL, "");
    complain("missing %s", cited("]"));
    return 2;
}
