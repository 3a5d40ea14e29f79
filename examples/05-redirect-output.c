// How a shell does `> file`: it makes descriptor 1 lead somewhere else. printf() never finds out.
//
// Watch Descriptors: the arrow from 1 swings to the file at the first dup2(), and back at the second.
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

int main(void) {
    int saved = dup(STDOUT_FILENO);
    int file = open("captured.txt", O_RDWR | O_CREAT | O_TRUNC, 0644);

    dup2(file, STDOUT_FILENO);
    printf("this line goes to the file\n");
    fflush(stdout); // or the line would still be in the buffer when the arrow swings back

    dup2(saved, STDOUT_FILENO);
    close(saved);

    char text[64] = "";
    pread(file, text, sizeof text - 1, 0);
    printf("captured.txt holds: %s", text);
    close(file);
    return 0;
}
