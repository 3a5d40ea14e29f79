// A file is an inode. A hard link is one more name for it; a symbolic link is another file that holds a path.
//
// Watch Inodes: the link count goes 1, 2, 1, 0. With no name left, the file still lives until close().
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static void report(const char *step, int fd) {
    struct stat status;
    fstat(fd, &status);
    printf("%-16s links: %ld, soft.txt %s\n", step, (long)status.st_nlink,
           access("soft.txt", F_OK) == 0 ? "leads to the file" : "leads nowhere");
}

int main(void) {
    int fd = open("original.txt", O_RDWR | O_CREAT | O_TRUNC, 0644);
    write(fd, "still here", 10);

    symlink("original.txt", "soft.txt");
    report("symlink", fd);
    link("original.txt", "hard.txt");
    report("link", fd);
    unlink("original.txt");
    report("unlink original", fd);
    unlink("hard.txt");
    report("unlink hard", fd);

    char text[16] = "";
    pread(fd, text, sizeof text - 1, 0);
    printf("the nameless file says: %s\n", text);
    close(fd);
    unlink("soft.txt");
    return 0;
}
