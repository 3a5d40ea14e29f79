#include <unistd.h>

int main(void) {
    int ends[12][2];
    for (int i = 0; i < 12; i++)
#ifdef FIXED
        pipe(ends[i]);
#else
        pipe(ends[0]); // expect: fd-leak
#endif
    return 0;
}
