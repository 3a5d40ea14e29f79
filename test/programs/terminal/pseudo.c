/* The life of a pseudo-terminal: names, speeds, both ends closing, forkpty and getpass. */
#include "typing.h"
#include <sys/stat.h>

int main(void) {
    char name[64], byte;
    struct stat status;
    open_terminal();
    show("same name", strcmp(ttyname(slave), ptsname(master)) == 0);
    printf("master %s, own %s\n", ttyname(master), ctermid(NULL));
    stat(strcpy(name, ttyname(slave)), &status);
    show("our character device", S_ISCHR(status.st_mode) && status.st_uid == getuid());
    show("short buffer", ttyname_r(slave, name, 3));
    show("name of a pipe", ttyname(1) ? 0 : -1);
    show("ptsname of a slave", ptsname(slave) ? 0 : -1);
    show("grantpt of a pipe", grantpt(1));
    show("tcgetpgrp", tcgetpgrp(slave));
    show("tcgetpgrp of the master", tcgetpgrp(master));
    show("tcgetsid of the master", tcgetsid(master));
    show("bad address", ioctl(slave, TCGETS, 8));
    show("unknown request", ioctl(slave, 0x54ff, 0));
    cfsetspeed(&settings, 115200);
    settings.c_cflag = (settings.c_cflag & ~CSIZE) | CS7 | PARENB;
    apply();
    tcgetattr(master, &settings);
    printf("speed %o, control %o\n", cfgetispeed(&settings), settings.c_cflag);
    show("bad speed", cfsetospeed(&settings, 9600));

    write(slave, "end", 3);
    close(slave);
    show("events without a slave", (settle(), events(master)));
    drain("left over", master);
    show("read without a slave", read(master, &byte, 1));
    slave = open(name, O_RDWR | O_NOCTTY);
    show("events with one again", events(master));
    close(master);
    show("events after hang-up", events(slave));
    show("isatty", isatty(slave) ? 1 : -1);
    show("its name", access(name, F_OK));

    struct winsize size = {30, 100};
    if (forkpty(&master, NULL, NULL, &size) == 0) {
        ioctl(0, TIOCGWINSZ, &size);
        printf("%d by %d, leader %d\n", size.ws_row, size.ws_col, tcgetsid(0) == getpid());
        printf("[%s]\n", getpass("Password: "));
        return 0;
    }
    usleep(200000);
    type("sec\003ret\n");
    wait(NULL);
    drain("screen", master);
    return 0;
}
