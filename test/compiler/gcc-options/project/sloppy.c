#include <sloppy.h>
int main(void) { return sloppy(); }
