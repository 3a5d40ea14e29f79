#include <fcntl.h>
#include <unistd.h>

int main(void) {
    int fd = open("data", O_RDWR | O_CREAT, 0600);
    struct flock lock = {.l_type = F_WRLCK};
    fcntl(fd, F_SETLK, &lock);
    int other = open("data", O_RDONLY);
#ifndef FIXED
    close(other); // expect: lost-lock
#endif
    close(fd);
    return 0;
}
