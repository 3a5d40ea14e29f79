#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

int main(void) {
    int fd = open("data", O_RDWR | O_CREAT, 0600);
    struct flock lock = {.l_type = F_WRLCK};
#ifndef FIXED
    fcntl(fd, F_SETLK, &lock);
#endif
    fclose(fopen("data", "r")); // expect: lost-lock
    fcntl(fd, F_SETLK, &lock);
    return 0;
}
