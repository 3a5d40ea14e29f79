#include <stdio.h>
#include <termios.h>
#include <unistd.h>

char *getpass(const char *prompt) {
    static char *password;
    static size_t capacity;
    FILE *terminal = fopen("/dev/tty", "r+e"), *in = terminal ? terminal : stdin, *out = terminal ? terminal : stderr;
    struct termios usual, quiet;
    int is_hidden = tcgetattr(fileno(in), &usual) == 0;
    if (is_hidden) {
        quiet = usual;
        quiet.c_lflag &= ~(ECHO | ISIG);
        is_hidden = tcsetattr(fileno(in), TCSAFLUSH, &quiet) == 0;
    }
    fputs(prompt, out);
    fflush(out);
    ssize_t length = getline(&password, &capacity, in);
    if (password && length < 0)
        *password = '\0';
    if (length > 0 && password[length - 1] == '\n') {
        password[length - 1] = '\0';
        if (is_hidden)
            dprintf(fileno(out), "\n");
    }
    if (is_hidden)
        tcsetattr(fileno(in), TCSAFLUSH, &usual);
    if (terminal)
        fclose(terminal);
    return password;
}
