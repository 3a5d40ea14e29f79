int pick(void) { return 2; }
