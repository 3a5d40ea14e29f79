#include <fcntl.h>

int main(void) {
    int fd = open("missing/file", O_WRONLY | O_CREAT);
    return fd;
}
