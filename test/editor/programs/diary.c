#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

int main(void) {
    int fd = open("diary.txt", O_WRONLY | O_CREAT | O_TRUNC, 0644);
    write(fd, "monday ", 7);
    write(fd, "tuesday", 7);
    puts("dear diary");
    return 0;
}
