/* 100 processes, 1,000 inodes, some locks and a million system calls, for the panels to draw. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/mman.h>
#include <unistd.h>

int main(void) {
    int *shared = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    char name[20];
    for (int i = 0; i < 1000; i++) {
        sprintf(name, "file%d", i);
        close(creat(name, 0600));
    }
    int fd = open("file0", O_RDWR);
    for (int i = 1; i < 100; i++) {
        if (fork() == 0) {
            fcntl(fd, F_SETLK, &(struct flock){.l_type = F_WRLCK, .l_start = 10 * i, .l_len = 5});
            pause();
        }
    }
    for (int i = 0; i < 1000000; i++)
        lseek(fd, 0, SEEK_SET);
    for (;;)
        lseek(fd, ++*shared, SEEK_SET); /* stop here */
}
