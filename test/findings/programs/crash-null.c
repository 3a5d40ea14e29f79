
int main(void) {
    int value, *pointer = 0;
#ifdef FIXED
    pointer = &value;
#endif
    *pointer = 1; // expect: crash
    return 0;
}
