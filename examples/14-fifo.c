// A FIFO is a pipe with a name, so processes that inherit nothing from each other can find it.
//
// Watch Processes: the reader waits in open() until a writer opens the other end.
// Watch Inodes: the FIFO's size stays 0, for the bytes are never on disk.
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    if (mkfifo("mailbox", 0600) == -1) {
        perror("mkfifo");
        return 1;
    }
    if (fork() == 0) {
        sleep(1);
        int out = open("mailbox", O_WRONLY);
        write(out, "a letter", 8);
        close(out);
        return 0;
    }

    printf("waiting for a writer\n");
    int in = open("mailbox", O_RDONLY);
    char letter[32] = "";
    read(in, letter, sizeof letter - 1);
    printf("received %s\n", letter);
    printf("the next read returns %zd: no writer is left\n", read(in, letter, sizeof letter));

    close(in);
    wait(NULL);
    unlink("mailbox");
    return 0;
}
