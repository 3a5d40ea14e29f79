// Runs shell command lines, and prints each with its output, its messages and its status.
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define RUN(...) run_all((const char *[]){__VA_ARGS__, NULL})

static void run_all(const char **commands) {
    setenv("LANG", "C.UTF-8", 1);
    umask(022);
    dup2(1, 2);
    for (; *commands; commands++) {
        dprintf(1, "$ %s\n", *commands);
        int status = system(*commands);
        if (status)
            dprintf(1, "[%d]\n", WEXITSTATUS(status));
    }
}
