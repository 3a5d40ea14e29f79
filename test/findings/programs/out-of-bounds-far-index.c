
int main(void) {
    int first[4] = {0}, second[40] = {0};
#ifdef FIXED
    int index = 3;
#else
    int index = 20;
#endif
    second[0] = first[index]; // expect: out-of-bounds
    return 0;
}
