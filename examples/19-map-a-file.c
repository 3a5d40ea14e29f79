// mmap() makes a file part of memory. A store to a shared mapping changes the file; to a private one, only a copy.
//
// Watch Trace: the file changes, and there is no write() that did it. Watch Shared Memory for the shared mapping.
#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

enum { LENGTH = 5 };

int main(void) {
    int fd = open("word.txt", O_RDWR | O_CREAT | O_TRUNC, 0644);
    write(fd, "glass", LENGTH);

    char *shared = mmap(NULL, LENGTH, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
    char *private = mmap(NULL, LENGTH, PROT_READ | PROT_WRITE, MAP_PRIVATE, fd, 0);
    if (shared == MAP_FAILED || private == MAP_FAILED) {
        perror("mmap");
        return 1;
    }
    shared[0] = 'c';
    private[1] = 'r';

    char file[LENGTH];
    pread(fd, file, LENGTH, 0);
    printf("shared: %.5s, private: %.5s, file: %.5s\n", shared, private, file);

    munmap(shared, LENGTH);
    munmap(private, LENGTH);
    close(fd);
    return 0;
}
