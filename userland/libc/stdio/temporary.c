#include "internal/syscall.h"
#include "internal/traits.h"
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define LONGEST_PREFIX 5

FILE *tmpfile(void) {
    int fd = open(P_tmpdir, O_RDWR | O_EXCL | O_TMPFILE, S_IRUSR | S_IWUSR);
    FILE *stream = fd < 0 ? NULL : fdopen(fd, "w+");
    if (fd >= 0 && !stream)
        close(fd);
    return stream;
}

char *tmpnam_r(char *buffer) {
    return buffer && *mktemp(strcpy(buffer, P_tmpdir "/fileXXXXXX")) ? buffer : NULL;
}

char *tmpnam(char *buffer) {
    static char own_buffer[L_tmpnam];
    return tmpnam_r(buffer ?: own_buffer);
}

static bool is_directory(const char *path) {
    struct stat status;
    return path && stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

TRAIT(givesBlock) char *tempnam(const char *directory, const char *prefix) {
    char *path, *preferred = secure_getenv("TMPDIR");
    directory = is_directory(preferred) ? preferred : is_directory(directory) ? directory : P_tmpdir;
    int length = strlen(directory);
    while (length > 1 && directory[length - 1] == '/')
        length--;
    if (asprintf(&path, "%.*s/%.*sXXXXXX", length, directory, LONGEST_PREFIX, prefix && *prefix ? prefix : "file") < 0)
        return NULL;
    if (*mktemp(path))
        return path;
    free(path);
    return NULL;
}

ALIAS(tmpfile64, tmpfile);
