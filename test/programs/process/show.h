#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* Prints an expression and its value, with errno if that is -1. */
#define SHOW(expression) (errno = 0, show(#expression, (long)(expression)))

/* Runs statements in a child, and prints how it ended. */
#define IN_CHILD(...)                                                                                                  \
    do {                                                                                                               \
        pid_t child_ = fork();                                                                                         \
        if (child_ == 0) {                                                                                             \
            __VA_ARGS__;                                                                                               \
            _exit(0);                                                                                                  \
        }                                                                                                              \
        show_end(child_);                                                                                              \
    } while (0)

__attribute__((constructor)) static void unbuffer(void) {
    setvbuf(stdout, NULL, _IONBF, 0);
}

static inline void show(const char *text, long value) {
    printf("%s = %ld%s%s\n", text, value, value == -1 ? " " : "", value == -1 ? strerror(errno) : "");
}

static inline void show_end(pid_t child) {
    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        ;
    printf("child: status %#x\n", status);
}

static inline void write_file(const char *path, const char *text, mode_t mode) {
    int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, mode);
    write(fd, text, strlen(text));
    close(fd);
}

static inline void catch_with(int sig, void (*handler)(int, siginfo_t *, void *), int flags) {
    sigaction(sig, &(struct sigaction){.sa_sigaction = handler, .sa_flags = SA_SIGINFO | flags}, NULL);
}

static inline sigset_t *only(int sig) {
    static _Thread_local sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, sig);
    return &set;
}
