#include "common/tool.h"

int main(void) {
    fputs("\33[H\33[2J\33[3J", stdout);
    return finish();
}
