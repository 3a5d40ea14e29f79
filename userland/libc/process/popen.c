#include "internal/lock.h"
#include "internal/spawn.h"
#include "internal/syscall.h"
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* A stream that leads to a command. No later command may inherit it, or the earlier one would never see its end. */
struct command_stream {
    FILE *stream;
    pid_t shell;
    struct command_stream *next;
};

static struct __lock lock;
static struct command_stream *command_streams;

static pid_t forget(FILE *stream) {
    pid_t shell = -1;
    __lock(&lock);
    struct command_stream **link = &command_streams;
    while (*link && (*link)->stream != stream)
        link = &(*link)->next;
    if (*link) {
        struct command_stream *entry = *link;
        shell = entry->shell;
        *link = entry->next;
        free(entry);
    }
    __unlock(&lock);
    return shell;
}

static int await_command(pid_t shell, int result) {
    return shell < 0 || TEMP_FAILURE_RETRY(waitpid(shell, &result, 0)) == shell ? result : -1;
}

/* Programs often use fclose in place of pclose, so it calls this, and waits for the command too. */
int (*__after_fclose)(FILE *stream, int result);

static int finish_command(FILE *stream, int result) {
    return await_command(forget(stream), result);
}

static void remember(FILE *stream, pid_t shell) {
    struct command_stream *entry = malloc(sizeof *entry);
    if (!entry)
        return;
    *entry = (struct command_stream){stream, shell, command_streams};
    command_streams = entry;
    __after_fclose = finish_command;
}

/* Makes a stream for the command's standard input (0) and one for its output (1), where `wanted` says so. */
static int start_command(const char *command, const int wanted[2], int closes_on_exec, FILE *streams[2]) {
    posix_spawn_file_actions_t actions = {0};
    int pipes[2][2] = {{-1, -1}, {-1, -1}}, error = 0;
    pid_t shell;
    __lock(&lock);
    for (struct command_stream *earlier = command_streams; earlier; earlier = earlier->next)
        posix_spawn_file_actions_addclose(&actions, fileno(earlier->stream));
    /* The command gets end `fd` of the pipe for its descriptor `fd`, and the caller keeps the other end. */
    for (int fd = 0; fd < 2 && !error; fd++)
        if (wanted[fd])
            error =
                pipe2(pipes[fd], O_CLOEXEC) < 0 ? errno : posix_spawn_file_actions_adddup2(&actions, pipes[fd][fd], fd);
    if (!error)
        error = __spawn_shell(&shell, command, &actions, NULL);
    for (int fd = 0; fd < 2; fd++) {
        int own_end = pipes[fd][!fd];
        if (own_end < 0)
            continue;
        close(pipes[fd][fd]);
        if (error) {
            close(own_end);
            continue;
        }
        if (!closes_on_exec)
            fcntl(own_end, F_SETFD, 0);
        remember(streams[fd] = fdopen(own_end, fd == STDIN_FILENO ? "w" : "r"), shell);
    }
    __unlock(&lock);
    posix_spawn_file_actions_destroy(&actions);
    return error ? __fail(error) : 0;
}

FILE *popen(const char *command, const char *mode) {
    int wanted[2] = {strchr(mode, 'w') != NULL, strchr(mode, 'r') != NULL};
    FILE *streams[2];
    if (wanted[0] == wanted[1] || mode[strspn(mode, "rwe")] != '\0') {
        errno = EINVAL;
        return NULL;
    }
    return start_command(command, wanted, strchr(mode, 'e') != NULL, streams) < 0 ? NULL : streams[wanted[1]];
}

int pclose(FILE *stream) {
    pid_t shell = forget(stream);
    return await_command(shell, fclose(stream));
}

/* Solaris's popen in both directions. The first stream writes to the command, and the second reads from it. */
int p2open(const char *command, FILE *streams[2]) {
    return start_command(command, (int[]){1, 1}, 0, streams);
}

int p2close(FILE *streams[2]) {
    if (forget(streams[0]) >= 0)
        fclose(streams[0]);
    return pclose(streams[1]);
}
