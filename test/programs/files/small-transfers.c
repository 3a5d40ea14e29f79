/* Small reads and writes around the ends of pages and of the file, under each condition that changes what they do. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static char *buffer;

static void exercise(const char *title, int fd) {
    unsigned digest = 0;
    for (int round = 0; round < 1500; round++) {
        char *at = buffer + (rand() % 2 ? 4070 : 8150) + rand() % 40;
        int choice = rand() % 5, length = rand() % 4 ? rand() % 12 : rand() % 90;
        if (at + length > buffer + 8192)
            length = buffer + 8192 - at;
        *at = round;
        errno = 0;
        long result = choice < 2 ? read(fd, at, length) : choice < 4 ? write(fd, at, length) : 0;
        if (choice == 4) {
            int whence = rand() % 3;
            result = lseek(fd, (whence == SEEK_SET ? rand() % 3 * 4096 : 0) + rand() % 60 - 40, whence);
        }
        digest = digest * 31 + result + errno;
        for (int i = 0; i < length; i++)
            digest = digest * 31 + at[i];
    }
    struct stat status;
    fstat(fd, &status);
    printf("%s: %08x, %ld bytes, mode %o\n", title, digest, status.st_size, status.st_mode);
}

int main(void) {
    buffer = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    int fd = open("data", O_RDWR | O_CREAT, 0600);
    exercise("plain", fd);
    exercise("appending", open("data", O_RDWR | O_APPEND));
    exercise("read only", open("data", O_RDONLY));
    exercise("write only", open("data", O_WRONLY));
    exercise("path only", open("data", O_PATH));
    fchmod(fd, 04700);
    exercise("set-user-id", fd);

    char *shared = mmap(NULL, 4096, PROT_READ, MAP_SHARED, fd, 0);
    exercise("mapped", fd);
    printf("%d %d\n", shared[1], shared[4095]);

    int sealed = memfd_create("sealed", MFD_ALLOW_SEALING);
    exercise("unsealed", sealed);
    fcntl(sealed, F_ADD_SEALS, F_SEAL_WRITE);
    exercise("sealed", sealed);

    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4100, 4100});
    exercise("limited", fd);
    return 0;
}
