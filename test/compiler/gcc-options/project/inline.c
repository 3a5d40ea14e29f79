extern inline int pick(void) { return 1; }
int main(void) { return pick() > 0; }
