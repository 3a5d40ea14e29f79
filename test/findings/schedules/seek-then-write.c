#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    int is_child = fork() == 0;
    int fd = open("log", O_RDWR | O_CREAT, 0600);
    lseek(fd, 0, SEEK_END);
    write(fd, "line\n", 5);
    if (is_child)
        exit(0);
    wait(NULL);
    printf("%ld\n", lseek(fd, 0, SEEK_END));
    return 0;
}
