int main(void) { int typeof = 2, asm = 1; return typeof + asm; }
