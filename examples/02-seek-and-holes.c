// The offset can be moved anywhere, even past the end. What is skipped reads as zeros.
//
// Watch Descriptors: lseek() changes the offset and nothing else.
// Watch Inodes: the size grows at the write(), not at the lseek().
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static long size_of(int fd) {
    struct stat status;
    fstat(fd, &status);
    return status.st_size;
}

int main(void) {
    int fd = open("sparse.dat", O_RDWR | O_CREAT | O_TRUNC, 0644);
    write(fd, "head", 4);
    lseek(fd, 100000, SEEK_SET);
    printf("after lseek: %ld bytes\n", size_of(fd));
    write(fd, "tail", 4);
    printf("after write: %ld bytes\n", size_of(fd));

    unsigned char bytes[6];
    lseek(fd, 2, SEEK_SET);
    read(fd, bytes, sizeof bytes);
    printf("from offset 2:");
    for (size_t i = 0; i < sizeof bytes; i++)
        printf(" %02x", bytes[i]);
    printf("\n");
    close(fd);
    return 0;
}
