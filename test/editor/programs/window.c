#include <signal.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

static void announce(int signal_number) {
    struct winsize size;
    ioctl(STDIN_FILENO, TIOCGWINSZ, &size);
    dprintf(STDOUT_FILENO, "signal %d, %d rows\n", signal_number, size.ws_row);
}

int main(void) {
    struct termios modes;
    tcgetattr(STDIN_FILENO, &modes);
    modes.c_lflag &= ~(ICANON | ECHO);
    tcsetattr(STDIN_FILENO, TCSANOW, &modes);
    signal(SIGWINCH, announce);
    signal(SIGUSR1, announce);
    puts("press keys");
    for (int key; (key = getchar()) != EOF;)
        printf("key %d\n", key);
}
