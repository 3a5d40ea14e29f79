// A record lock covers a range of bytes. Readers may share a range; a writer must have it alone.
//
// Set a breakpoint on the parent's F_UNLCK line. Watch Locks: the parent's range, the child's beside it, and the
// child waiting for bytes that overlap. Step on: unlocking the middle of a range splits it in two.
#include <fcntl.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static int lock(int fd, int command, short type, off_t start, off_t length) {
    struct flock range = {.l_type = type, .l_whence = SEEK_SET, .l_start = start, .l_len = length};
    return fcntl(fd, command, &range);
}

static void compete(int fd) {
    printf("child: bytes 60-79 are %s\n", lock(fd, F_SETLK, F_RDLCK, 60, 20) == 0 ? "mine to read" : "taken");
    printf("child: bytes 20-29 are %s\n", lock(fd, F_SETLK, F_WRLCK, 20, 10) == 0 ? "mine" : "taken, so I wait");
    lock(fd, F_SETLKW, F_WRLCK, 20, 10);
    printf("child: bytes 20-29 are mine\n");
}

int main(void) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    int fd = open("records.dat", O_RDWR | O_CREAT, 0644);
    ftruncate(fd, 100);
    lock(fd, F_SETLK, F_WRLCK, 0, 50);

    if (fork() == 0) { // a child inherits the descriptor, but not the lock
        compete(fd);
        return 0;
    }
    sleep(1);
    printf("parent: letting go of bytes 20-29\n");
    lock(fd, F_SETLK, F_UNLCK, 20, 10);
    wait(NULL);
    close(fd); // releases the rest
    return 0;
}
