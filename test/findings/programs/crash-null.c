
int main(void) {
    int value, *pointer = NULL;
#ifdef FIXED
    pointer = &value;
#endif
    *pointer = 1; // expect: crash
    return 0;
}
