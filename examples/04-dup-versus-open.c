// dup() gives a second name to one open file. A second open() makes a new open file, with its own offset.
//
// Watch Descriptors: `first` and `copy` lead to the same open file, `second` to another, and both to one inode.
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

static void read_three(const char *name, int fd) {
    char letters[4] = "";
    read(fd, letters, 3);
    printf("%-6s reads %s\n", name, letters);
}

int main(void) {
    int first = open("alphabet.txt", O_RDWR | O_CREAT | O_TRUNC, 0644);
    write(first, "abcdefghijklmnopqrstuvwxyz", 26);
    lseek(first, 0, SEEK_SET);

    int copy = dup(first);
    int second = open("alphabet.txt", O_RDONLY);

    read_three("first", first);
    read_three("copy", copy);     // goes on where `first` stopped
    read_three("second", second); // starts from the beginning

    close(first); // the open file lives on, because `copy` still leads to it
    read_three("copy", copy);
    return 0;
}
