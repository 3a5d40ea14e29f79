#include "internal/syscall.h"
#include <sys/ioctl.h>
#include <termios.h>

/* The kernel's struct is the start of the library's: it ends after this many keys. */
#define KERNEL_KEYS 19
/* Kept in c_iflag: the input speed was set to zero, which means "as the output speed". */
#define INPUT_SPEED_ZERO 020000000000

int tcgetattr(int fd, struct termios *settings) {
    if (SYSCALL(ioctl, fd, TCGETS, settings) < 0)
        return -1;
    for (int key = KERNEL_KEYS; key < NCCS; key++)
        settings->c_cc[key] = 0;
    settings->c_ispeed = settings->c_ospeed = settings->c_cflag & CBAUD;
    return 0;
}

static int same_modes(const struct termios *a, const struct termios *b) {
    return a->c_iflag == b->c_iflag && a->c_oflag == b->c_oflag && a->c_cflag == b->c_cflag && a->c_lflag == b->c_lflag;
}

int tcsetattr(int fd, int when, const struct termios *settings) {
    struct termios before, wanted = *settings, after;
    int was_read = tcgetattr(fd, &before) == 0;
    if (when < TCSANOW || when > TCSAFLUSH)
        return __fail(EINVAL);
    wanted.c_iflag &= ~INPUT_SPEED_ZERO;
    if (SYSCALL(ioctl, fd, TCSETS + when, &wanted) < 0)
        return -1;
    if (!was_read || tcgetattr(fd, &after) < 0 || !same_modes(&before, &after))
        return 0;
    /* Nothing changed. That is a failure if the terminal has quietly refused a part of the request. */
    tcflag_t checked = PARENB | CREAD | (wanted.c_cflag & CSIZE ? CSIZE : 0);
    return (wanted.c_cflag ^ after.c_cflag) & checked ? __fail(EINVAL) : 0;
}

speed_t cfgetospeed(const struct termios *settings) {
    return settings->c_cflag & CBAUD;
}

speed_t cfgetispeed(const struct termios *settings) {
    return settings->c_iflag & INPUT_SPEED_ZERO ? 0 : cfgetospeed(settings);
}

static int store_speed(struct termios *settings, speed_t *field, speed_t speed) {
    if (speed & ~CBAUD)
        return __fail(EINVAL);
    *field = speed;
    settings->c_cflag = (settings->c_cflag & ~CBAUD) | speed;
    return 0;
}

int cfsetospeed(struct termios *settings, speed_t speed) {
    return store_speed(settings, &settings->c_ospeed, speed);
}

int cfsetispeed(struct termios *settings, speed_t speed) {
    if (speed == B0) {
        settings->c_ispeed = B0;
        settings->c_iflag |= INPUT_SPEED_ZERO;
        return 0;
    }
    if (store_speed(settings, &settings->c_ispeed, speed) < 0)
        return -1;
    settings->c_iflag &= ~INPUT_SPEED_ZERO;
    return 0;
}

/* `speed` must be one of the B constants. */
unsigned __bits_per_second(speed_t speed) {
    static const unsigned rates[] = {0,       50,      75,      110,     134,     150,     200,    300,
                                     600,     1200,    1800,    2400,    4800,    9600,    19200,  38400,
                                     57600,   115200,  230400,  460800,  500000,  576000,  921600, 1000000,
                                     1152000, 1500000, 2000000, 2500000, 3000000, 3500000, 4000000};
    return rates[speed & CBAUDEX ? B38400 + (speed & ~CBAUDEX) : speed];
}

/* Takes a number of bits per second as well as a B constant. */
int cfsetspeed(struct termios *settings, speed_t speed) {
    for (speed_t constant = B0; constant <= B4000000; constant = constant == B38400 ? B57600 : constant + 1)
        if (speed == constant || speed == __bits_per_second(constant))
            return cfsetispeed(settings, constant) | cfsetospeed(settings, constant);
    return __fail(EINVAL);
}

void cfmakeraw(struct termios *settings) {
    settings->c_iflag &= ~(IGNBRK | BRKINT | PARMRK | ISTRIP | INLCR | IGNCR | ICRNL | IXON);
    settings->c_oflag &= ~OPOST;
    settings->c_lflag &= ~(ECHO | ECHONL | ICANON | ISIG | IEXTEN);
    settings->c_cflag = (settings->c_cflag & ~(CSIZE | PARENB)) | CS8;
    settings->c_cc[VMIN] = 1;
    settings->c_cc[VTIME] = 0;
}
