static int sloppy(void) { int unused; char *p = 1; return p != 0; }
