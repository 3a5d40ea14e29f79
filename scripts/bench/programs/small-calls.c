#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* Makes three calls a round. */
int main(int argc, char **argv) {
    int rounds = argc > 1 ? atoi(argv[1]) : 1000000;
    int fd = open("data", O_RDWR | O_CREAT, 0600);
    char buffer[16] = "0123456789abcde";
    for (int i = 0; i < rounds; i++) {
        write(fd, buffer, sizeof buffer);
        lseek(fd, 0, SEEK_SET);
        read(fd, buffer, 8);
    }
    return unlink("data");
}
