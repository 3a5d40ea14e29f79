// exec replaces the program, and keeps the process: its id, and its descriptors unless they are close-on-exec.
//
// Watch Processes: the child's name changes to `wc`. Watch Trace: execlp() tries each folder of PATH in turn.
// Watch Descriptors: `secret` is closed by the exec, and descriptor 0 is not.
#include <fcntl.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

int main(void) {
    FILE *poem = fopen("poem.txt", "w");
    fputs("one process\ntwo programs\nthree lines\n", poem);
    fclose(poem);

    if (fork() == 0) {
        int input = open("poem.txt", O_RDONLY);
        dup2(input, STDIN_FILENO);
        close(input);
        int secret = open("secret.txt", O_WRONLY | O_CREAT | O_CLOEXEC, 0600);

        execlp("wc", "wc", "-l", (char *)NULL);
        perror("wc"); // only a failed exec returns
        close(secret);
        return 127;
    }
    int status;
    wait(&status);
    printf("wc exited with %d\n", WEXITSTATUS(status));
    return 0;
}
