#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static int master, slave;
static struct termios settings;

static void show(const char *what, long result) {
    if (result == -1)
        printf("%s: %s\n", what, strerror(errno));
    else
        printf("%s: %ld\n", what, result);
}

static void quote(const char *what, const char *bytes, int count) {
    printf("%s \"", what);
    for (int i = 0; i < count; i++)
        printf(bytes[i] >= ' ' && bytes[i] < 127 ? "%c" : "\\%03o", bytes[i] & 255);
    puts("\"");
}

/* Linux passes bytes through a pseudo-terminal a little later. */
static void settle(void) {
    usleep(30000);
}

static void type(const char *keys) {
    write(master, keys, strlen(keys));
    settle();
}

static int events(int fd) {
    struct pollfd entry = {fd, POLLIN | POLLOUT};
    poll(&entry, 1, 0);
    return entry.revents;
}

static void drain(const char *what, int fd) {
    char bytes[2048];
    settle();
    quote(what, bytes, events(fd) & POLLIN ? read(fd, bytes, sizeof bytes) : 0);
}

static void open_terminal(void) {
    setvbuf(stdout, NULL, _IONBF, 0);
    openpty(&master, &slave, NULL, NULL, NULL);
    tcgetattr(slave, &settings);
}

static void apply(void) {
    tcsetattr(slave, TCSANOW, &settings);
}
