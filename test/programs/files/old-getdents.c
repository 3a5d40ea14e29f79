/* The old getdents puts the type in the last byte of each record. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/syscall.h>
#include <unistd.h>

struct record {
    long inode, next;
    unsigned short length;
    char name[];
};

int main(void) {
    char buffer[200];
    close(creat("fits5", 0600));
    long filled = syscall(SYS_getdents, open(".", O_RDONLY), buffer, sizeof buffer);
    printf("%ld bytes\n", filled);
    for (long at = 0; at < filled;) {
        struct record *record = (struct record *)(buffer + at);
        at += record->length;
        if (record->name[0] != '.')
            printf("%s: length %d, type %d\n", record->name, record->length, buffer[at - 1]);
    }
}
