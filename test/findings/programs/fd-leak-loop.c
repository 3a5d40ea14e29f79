#include <fcntl.h>
#include <unistd.h>

int main(void) {
    for (int i = 0; i < 20; i++) {
        int fd = open("/dev/null", O_RDONLY); // expect: fd-leak
#ifdef FIXED
        close(fd);
#endif
    }
    return 0;
}
