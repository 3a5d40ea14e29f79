/* cc [options] files: the compiler itself is part of the machine. This program writes what that makes. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/*
 * Fills the buffer, if it is large enough, and returns the size needed. It holds strings: the exit status, the
 * messages, and then for each product its mode in octal, its path and its contents.
 */
size_t __host_compile(char **arguments, char *buffer, size_t size);

static char *next_string(char **cursor) {
    char *string = *cursor;
    *cursor += strlen(string) + 1;
    return string;
}

static void write_product(const char *path, mode_t mode, const char *contents) {
    struct stat status;
    /* A new file gets the new mode, and a program that still runs keeps the old one. */
    if (lstat(path, &status) == 0 && S_ISREG(status.st_mode) && mode & S_IXUSR)
        unlink(path);
    int fd = strcmp(path, "-") == 0 ? dup(STDOUT_FILENO) : open(path, O_WRONLY | O_CREAT | O_TRUNC, mode);
    if (fd < 0)
        err(1, "cannot open output file %s", path);
    if (dprintf(fd, "%s", contents) < 0 || close(fd) < 0)
        err(1, "cannot write %s", path);
}

int main(int count, char **arguments) {
    char *report = NULL;
    size_t size = 0, needed = 1 << 20;
    while (needed > size) {
        if (!(report = realloc(report, size = needed)))
            errx(1, "out of memory");
        needed = __host_compile(arguments, report, size);
    }
    char *cursor = report;
    int status = atoi(next_string(&cursor));
    fputs(next_string(&cursor), stderr);
    while (cursor < report + needed) {
        mode_t mode = strtol(next_string(&cursor), NULL, 8);
        const char *path = next_string(&cursor);
        write_product(path, mode, next_string(&cursor));
    }
    return status;
}
