int shared;
int other(void);
int main(void) { shared = 4; return other(); }
