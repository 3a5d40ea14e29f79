#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

/* Shows each script, all that it prints, and how it ends. */
static int run_scripts(const char *const *scripts, int count) {
    setvbuf(stdout, NULL, _IONBF, 0);
    dup2(STDOUT_FILENO, STDERR_FILENO);
    for (int index = 0; index < count; index++) {
        printf("$ %s\n", scripts[index]);
        int status = system(scripts[index]);
        printf("-> %s %d\n", WIFEXITED(status) ? "exit" : "signal",
               WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status));
    }
    return 0;
}
