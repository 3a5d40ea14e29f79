#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Prints a call that follows the convention of -1 and errno, with its result. */
#define SHOW(call) show(#call, (long)(call), 1)
/* The same, where the result of a success differs from run to run. */
#define TRY(call) show(#call, (long)(call), 0)

static long show(const char *call, long result, int shows_result) {
    if (result == -1)
        printf("%s: %s\n", call, strerrorname_np(errno));
    else if (shows_result)
        printf("%s: %ld\n", call, result);
    else
        printf("%s: ok\n", call);
    fflush(stdout);
    return result;
}

/* Runs statements in a child. */
#define IN_CHILD(...)                                                                                                  \
    ({                                                                                                                 \
        fflush(stdout);                                                                                                \
        pid_t child_ = fork();                                                                                         \
        if (child_ == 0) {                                                                                             \
            __VA_ARGS__;                                                                                               \
            exit(0);                                                                                                   \
        }                                                                                                              \
        child_;                                                                                                        \
    })

/* Long enough for another process to reach the call in which it blocks. */
#define SETTLE() usleep(100000)
