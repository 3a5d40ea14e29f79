// A descriptor is a small number that stands for an open file.
//
// Click left of the line with open() to set a breakpoint, press F5, and step with F10.
// Watch Descriptors: open() takes the lowest free number, and each write() and read() moves the offset.
// Watch Trace: the second open() fails, and errno says why.
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

int main(void) {
    const char *note = "Everything is a file.\n";
    int fd = open("note.txt", O_WRONLY | O_CREAT | O_TRUNC, 0644);
    if (fd == -1) {
        perror("note.txt");
        return 1;
    }
    printf("note.txt is descriptor %d\n", fd);
    ssize_t count = write(fd, note, strlen(note));
    printf("wrote %zd bytes\n", count);
    close(fd);

    if (open("missing.txt", O_RDONLY) == -1)
        perror("missing.txt");

    char piece[8];
    fd = open("note.txt", O_RDONLY);
    while ((count = read(fd, piece, sizeof piece)) > 0)
        printf("read %zd bytes\n", count);
    close(fd);
    return 0;
}
