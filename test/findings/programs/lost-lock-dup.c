#include <fcntl.h>
#include <unistd.h>

int main(void) {
    int fd = open("data", O_RDWR | O_CREAT, 0600);
    struct flock lock = {.l_type = F_WRLCK};
    int copy = dup(fd);
    lockf(fd, F_LOCK, 10);
#ifdef FIXED
    lockf(fd, F_ULOCK, 10);
#endif
    close(copy); // expect: lost-lock
    return 0;
}
