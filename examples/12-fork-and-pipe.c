// A pipe carries bytes from one process to another. The parent reads a line from you; the child shouts it back.
//
// Set a breakpoint on the child's printf(), press F5, and type a line in the terminal.
// Watch Descriptors: each process closes the end that it does not use. Remove the child's close(), and its read()
// never sees the end of the file. Watch Trace: the child's read() waits until the parent's write().
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static void shout(int from) {
    char text[128];
    ssize_t count;
    while ((count = read(from, text, sizeof text - 1)) > 0) {
        text[count] = '\0';
        for (int i = 0; i < count; i++)
            text[i] = toupper((unsigned char)text[i]);
        printf("child: %s", text);
    }
}

int main(void) {
    int ends[2];
    if (pipe(ends) == -1) {
        perror("pipe");
        return 1;
    }
    if (fork() == 0) {
        close(ends[1]);
        shout(ends[0]);
        return 0;
    }
    close(ends[0]);

    char line[100];
    printf("Say something: ");
    fflush(stdout);
    if (fgets(line, sizeof line, stdin) == NULL)
        strcpy(line, "nothing was typed\n");
    write(ends[1], line, strlen(line));
    close(ends[1]);
    wait(NULL);
    printf("parent: the child has finished\n");
    return 0;
}
