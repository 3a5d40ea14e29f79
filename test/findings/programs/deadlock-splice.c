#define _GNU_SOURCE
#include <fcntl.h>
#include <unistd.h>

int main(void) {
    int from[2], to[2];
    pipe(from); /* expect: deadlock */
    pipe(to);
#ifdef FIXED
    close(from[1]);
#endif
    return splice(from[0], NULL, to[1], NULL, 100, 0); /* expect: deadlock */
}
