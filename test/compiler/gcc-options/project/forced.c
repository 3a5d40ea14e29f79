#include "forced.h"
int main(void) { return forced; }
