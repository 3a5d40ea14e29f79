#include "internal/exec.h"
#include "internal/syscall.h"
#include "internal/traits.h"
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

TRAIT(executes) int execve(const char *path, char *const argv[], char *const envp[]) {
    return SYSCALL(execve, path, argv, envp);
}

TRAIT(executes) int execveat(int dirfd, const char *path, char *const argv[], char *const envp[], int flags) {
    return SYSCALL(execveat, dirfd, path, argv, envp, flags);
}

TRAIT(executes) int fexecve(int fd, char *const argv[], char *const envp[]) {
    return fd < 0 || !argv || !envp ? __fail(EINVAL) : execveat(fd, "", argv, envp, AT_EMPTY_PATH);
}

TRAIT(executes) int execv(const char *path, char *const argv[]) {
    return execve(path, argv, environ);
}

/* A file of no known format is taken to be a shell script. */
static int execute_or_interpret(const char *path, char *const argv[], char *const envp[]) {
    if (execve(path, argv, envp) < 0 && errno != ENOEXEC)
        return -1;
    size_t count = 0;
    while (argv && argv[count])
        count++;
    char *shell_argv[count + 3];
    shell_argv[0] = SHELL_PATH;
    shell_argv[1] = (char *)path;
    shell_argv[2] = NULL;
    for (size_t index = 1; index <= count; index++)
        shell_argv[index + 1] = argv[index];
    return execve(SHELL_PATH, shell_argv, envp);
}

int __search_and_execute(exec_function *execute, const char *file, char *const argv[], char *const envp[]) {
    if (*file == '\0')
        return __fail(ENOENT);
    if (strchr(file, '/'))
        return execute(file, argv, envp);
    if (strlen(file) > NAME_MAX)
        return __fail(ENAMETOOLONG);
    const char *directories = getenv("PATH");
    if (!directories)
        directories = DEFAULT_SEARCH_PATH;
    char path[strlen(directories) + strlen(file) + 2];
    int was_refused = 0;
    do {
        /* An empty entry is the current directory. */
        size_t length = strcspn(directories, ":");
        memcpy(path, directories, length);
        path[length] = '/';
        strcpy(path + length + (length > 0), file);
        execute(path, argv, envp);
        if (errno == EACCES)
            was_refused = 1;
        else if (errno != ENOENT && errno != ENOTDIR)
            return -1;
        directories += length;
    } while (*directories++);
    return was_refused ? __fail(EACCES) : -1;
}

TRAIT(executes) int execvpe(const char *file, char *const argv[], char *const envp[]) {
    return __search_and_execute(execute_or_interpret, file, argv, envp);
}

TRAIT(executes) int execvp(const char *file, char *const argv[]) {
    return execvpe(file, argv, environ);
}

static int execute_list(exec_function *execute, const char *file, const char *first, va_list rest, int has_envp) {
    va_list counted;
    size_t count = 1;
    va_copy(counted, rest);
    while (va_arg(counted, char *))
        count++;
    char **envp = has_envp ? va_arg(counted, char **) : environ;
    va_end(counted);
    char *argv[count + 1];
    argv[0] = (char *)first;
    for (size_t index = 1; index <= count; index++)
        argv[index] = va_arg(rest, char *);
    return execute(file, argv, envp);
}

TRAIT(executes) int execl(const char *path, const char *arg, ...) {
    va_list rest;
    va_start(rest, arg);
    return execute_list(execve, path, arg, rest, 0);
}

TRAIT(executes) int execle(const char *path, const char *arg, ...) {
    va_list rest;
    va_start(rest, arg);
    return execute_list(execve, path, arg, rest, 1);
}

TRAIT(executes) int execlp(const char *file, const char *arg, ...) {
    va_list rest;
    va_start(rest, arg);
    return execute_list(execvpe, file, arg, rest, 0);
}
