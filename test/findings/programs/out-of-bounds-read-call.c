#include <unistd.h>

char buffer[8];

int main(void) {
    int ends[2];
    pipe(ends);
    write(ends[1], "0123456789ab", 12);
#ifdef FIXED
    size_t room = sizeof buffer;
#else
    size_t room = 100;
#endif
    read(ends[0], buffer, room); // expect: out-of-bounds
    return 0;
}
