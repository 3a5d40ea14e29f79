/* flags: -std=c89 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int getline(int inline) { return inline + 1; }
static int strdup = 2, restrict = 3, typeof = 4, asm = 5, linux = 6, random = 7;

int main(void) {
    printf("%d\n", getline(strdup + restrict + typeof + asm + linux + random));
    return 0;
}
