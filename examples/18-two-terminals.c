// Two programs that know nothing of each other take turns through a lock on one file.
//
// Press F5. Then choose "Sysglass: New Terminal" from the Command Palette, and run ./18-two-terminals there too.
// Watch Locks: the second waits for the first. Press Ctrl-C in the first terminal: a lock dies with its process.
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

int main(void) {
    int fd = open("printer.lock", O_RDWR | O_CREAT, 0666);
    if (fd == -1) {
        perror("printer.lock");
        return 1;
    }
    struct flock whole_file = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = 0, .l_len = 0};
    if (fcntl(fd, F_SETLK, &whole_file) == -1) {
        printf("The printer is busy. Waiting...\n");
        fcntl(fd, F_SETLKW, &whole_file);
    }

    printf("The printer is mine. Press Enter to give it up.\n");
    getchar();
    close(fd);
    return 0;
}
