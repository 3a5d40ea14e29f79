#include "internal/syscall.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { MAX_NAME = 64 };

static int copy_name(const char *name, char *buffer, size_t size) {
    if (strlen(name) >= size)
        return errno = ERANGE;
    strcpy(buffer, name);
    return 0;
}

int ttyname_r(int fd, char *buffer, size_t size) {
    char link[MAX_NAME], name[MAX_NAME];
    if (size < sizeof "/dev/pts/")
        return errno = ERANGE;
    if (!isatty(fd))
        return errno;
    sprintf(link, "/proc/self/fd/%d", fd);
    ssize_t length = readlink(link, name, sizeof name - 1);
    if (length < 0)
        return errno = ENODEV;
    name[length] = '\0';
    return copy_name(name, buffer, size);
}

char *ttyname(int fd) {
    static char name[MAX_NAME];
    return ttyname_r(fd, name, sizeof name) == 0 ? name : NULL;
}

int ptsname_r(int fd, char *buffer, size_t size) {
    char name[MAX_NAME];
    unsigned index;
    if (SYSCALL(ioctl, fd, TIOCGPTN, &index) < 0)
        return errno;
    sprintf(name, "/dev/pts/%u", index);
    return copy_name(name, buffer, size);
}

char *ptsname(int fd) {
    static char name[MAX_NAME];
    return ptsname_r(fd, name, sizeof name) == 0 ? name : NULL;
}

char *ctermid(char *buffer) {
    static char name[L_ctermid];
    return strcpy(buffer ? buffer : name, "/dev/tty");
}
