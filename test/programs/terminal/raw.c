/* VMIN and VTIME, changes of mode, flushing, flow control, and what poll and FIONREAD say. */
#include "typing.h"

static void read_keys(const char *what, int minimum, int tenths, const char *now, const char *later) {
    char bytes[8];
    settings.c_cc[VMIN] = minimum;
    settings.c_cc[VTIME] = tenths;
    apply();
    type(now);
    printf("%s: readable %d,", what, events(slave) & POLLIN);
    if (fork() == 0) {
        usleep(300000);
        type(later);
        _exit(0);
    }
    quote("", bytes, read(slave, bytes, sizeof bytes));
    wait(NULL);
    tcflush(slave, TCIFLUSH);
}

static void count(const char *what) {
    int bytes;
    ioctl(slave, FIONREAD, &bytes);
    show(what, bytes);
}

int main(void) {
    char byte;
    open_terminal();
    type("one\ntw");
    count("finished lines");
    settings.c_lflag &= ~ICANON;
    apply();
    count("all input");
    type("o\177\r\n");
    settings.c_lflag |= ICANON;
    apply();
    drain("back in canonical mode", slave);
    drain("echo", master);
    type("lost\n");
    cfmakeraw(&settings);
    tcsetattr(slave, TCSAFLUSH, &settings);
    count("after TCSAFLUSH");
    drain("echo", master);

    read_keys("no wait", 0, 0, "", "x");
    read_keys("timeout", 0, 1, "", "x");
    read_keys("in time", 0, 20, "", "x");
    read_keys("minimum", 3, 0, "a", "bcd");
    read_keys("gap", 3, 1, "a", "bc");
    read_keys("no first byte", 3, 1, "", "a");
    read_keys("small buffer", 20, 0, "0123456789", "");

    fcntl(slave, F_SETFL, O_NONBLOCK);
    show("non-blocking read", read(slave, &byte, 1));
    settings.c_iflag |= IXON;
    settings.c_lflag |= ECHO;
    apply();
    type("\023a");
    show("write after Ctrl-S", write(slave, "x", 1));
    drain("screen", master);
    type("\021");
    show("write after Ctrl-Q", write(slave, "y", 1));
    drain("screen", master);
    tcflow(slave, TCOOFF);
    type("\021");
    show("write after TCOOFF", write(slave, "x", 1));
    tcflow(slave, TCOON);
    tcflow(slave, TCIOFF);
    drain("screen", master);
    show("bad action", tcflow(slave, 9));
    show("bad queue", tcflush(slave, 9));
    show("bad time", tcsetattr(slave, 9, &settings));
    show("seek", lseek(slave, 0, SEEK_SET));
    return 0;
}
