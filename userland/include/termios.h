#pragma once

#include <bits/baud-rates.h>
#include <bits/character-sizes.h>
#include <bits/control-keys.h>
#include <bits/control-modes.h>
#include <bits/flow-actions.h>
#include <bits/flush-queues.h>
#include <bits/input-modes.h>
#include <bits/local-modes.h>
#include <bits/output-modes.h>
#include <bits/types.h>
#include <bits/vertical-tab-delays.h>

#if defined __USE_MISC || defined __USE_XOPEN
#include <bits/output-delays.h>
#endif

#define NCCS 32

#define TCSANOW 0
#define TCSADRAIN 1
#define TCSAFLUSH 2

typedef unsigned char cc_t;
typedef unsigned int speed_t;
typedef unsigned int tcflag_t;

struct termios {
    tcflag_t c_iflag;
    tcflag_t c_oflag;
    tcflag_t c_cflag;
    tcflag_t c_lflag;
    cc_t c_line;
    cc_t c_cc[NCCS];
    speed_t c_ispeed;
    speed_t c_ospeed;
};

int tcgetattr(int fd, struct termios *settings);
int tcsetattr(int fd, int when, const struct termios *settings);
int tcsendbreak(int fd, int duration);
int tcdrain(int fd);
int tcflush(int fd, int queue);
int tcflow(int fd, int action);
speed_t cfgetispeed(const struct termios *settings);
speed_t cfgetospeed(const struct termios *settings);
int cfsetispeed(struct termios *settings, speed_t speed);
int cfsetospeed(struct termios *settings, speed_t speed);

#if defined __USE_XOPEN_EXTENDED || defined __USE_XOPEN2K8
typedef __pid_t pid_t;
pid_t tcgetsid(int fd);
#endif

#ifdef __USE_MISC
#include <bits/extra-control-modes.h>
#include <bits/extra-local-modes.h>
#include <sys/ttydefaults.h>

#define XTABS TAB3
#define EXTA B19200
#define EXTB B38400
#define CCEQ(value, c) ((c) == (value) && (value) != _POSIX_VDISABLE)

int cfsetspeed(struct termios *settings, speed_t speed);
void cfmakeraw(struct termios *settings);
#endif
