// A child gets a copy of the descriptor table, but not of the open files. So parent and child share an offset.
//
// Watch Descriptors: after fork(), two processes lead to one open file, and either one's write() moves its offset.
#include <fcntl.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    int fd = open("diary.txt", O_RDWR | O_CREAT | O_TRUNC, 0644);
    write(fd, "parent, ", 8);

    if (fork() == 0) {
        write(fd, "child, ", 7);
        return 0;
    }
    wait(NULL);
    printf("the parent wrote 8 bytes, and its offset is %ld\n", (long)lseek(fd, 0, SEEK_CUR));
    write(fd, "parent again", 12);

    char text[64] = "";
    pread(fd, text, sizeof text - 1, 0);
    printf("%s\n", text);
    close(fd);
    return 0;
}
