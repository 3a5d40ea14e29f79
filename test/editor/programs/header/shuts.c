#include "shut.h"

int main(void) {
    return shut(0);
}
