#include "internal/syscall.h"
#include <stdarg.h>
#include <sys/ioctl.h>
#include <termios.h>

int ioctl(int fd, unsigned long request, ...) {
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    return SYSCALL(ioctl, fd, request, argument);
}

int isatty(int fd) {
    struct termios settings;
    return SYSCALL(ioctl, fd, TCGETS, &settings) == 0;
}

static pid_t get_id(int fd, unsigned long request) {
    pid_t id;
    return SYSCALL(ioctl, fd, request, &id) < 0 ? -1 : id;
}

pid_t tcgetpgrp(int fd) {
    return get_id(fd, TIOCGPGRP);
}

pid_t tcgetsid(int fd) {
    return get_id(fd, TIOCGSID);
}

int tcsetpgrp(int fd, pid_t group) {
    return SYSCALL(ioctl, fd, TIOCSPGRP, &group);
}

int tcsendbreak(int fd, int duration) {
    return duration <= 0 ? SYSCALL(ioctl, fd, TCSBRK, 0) : SYSCALL(ioctl, fd, TCSBRKP, (duration + 99) / 100);
}

int tcdrain(int fd) {
    return CANCELLABLE_SYSCALL(ioctl, fd, TCSBRK, 1);
}

int tcflush(int fd, int queue) {
    return SYSCALL(ioctl, fd, TCFLSH, queue);
}

int tcflow(int fd, int action) {
    return SYSCALL(ioctl, fd, TCXONC, action);
}
