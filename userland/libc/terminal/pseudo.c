#include "internal/syscall.h"
#include <fcntl.h>
#include <limits.h>
#include <pty.h>
#include <stdlib.h>
#include <unistd.h>

int posix_openpt(int flags) {
    return open("/dev/ptmx", flags);
}

int getpt(void) {
    return posix_openpt(O_RDWR);
}

static int ask_master(int fd, unsigned long request) {
    int value = 0;
    long result = RAW_SYSCALL(ioctl, fd, request, &value);
    return result < 0 ? __fail(result == -ENOTTY ? EINVAL : -result) : 0;
}

/* The kernel has given the slave its owner already, so this only checks the descriptor. */
int grantpt(int fd) {
    return ask_master(fd, TIOCGPTN);
}

int unlockpt(int fd) {
    return ask_master(fd, TIOCSPTLCK);
}

int openpty(int *master, int *slave, char *name, const struct termios *settings, const struct winsize *size) {
    int ours = getpt();
    if (ours < 0)
        return -1;
    int theirs = -1;
    if (grantpt(ours) == 0 && unlockpt(ours) == 0)
        theirs = SYSCALL(ioctl, ours, TIOCGPTPEER, O_RDWR | O_NOCTTY);
    if (theirs < 0) {
        close(ours);
        return -1;
    }
    if (settings)
        tcsetattr(theirs, TCSAFLUSH, settings);
    if (size)
        ioctl(theirs, TIOCSWINSZ, size);
    if (name)
        ptsname_r(ours, name, PATH_MAX);
    *master = ours;
    *slave = theirs;
    return 0;
}

int login_tty(int fd) {
    setsid();
    if (SYSCALL(ioctl, fd, TIOCSCTTY, 0) < 0)
        return -1;
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        dup2(fd, stream);
    if (fd > STDERR_FILENO)
        close(fd);
    return 0;
}

int forkpty(int *master, char *name, const struct termios *settings, const struct winsize *size) {
    int ours, theirs;
    if (openpty(&ours, &theirs, name, settings, size) < 0)
        return -1;
    pid_t child = fork();
    if (child > 0)
        *master = ours;
    else
        close(ours);
    if (child != 0)
        close(theirs);
    else if (login_tty(theirs) < 0)
        _exit(1);
    return child;
}
