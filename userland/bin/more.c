#include "common/screen.h"
#include "common/tool.h"
#include <termios.h>

static struct screen_size screen;
/* Negative if the output is not paged. */
static int keyboard = -1;
static int rows_left;

static int read_key(void) {
    struct termios saved, raw;
    char key = 'q';
    tcgetattr(keyboard, &saved);
    raw = saved;
    raw.c_lflag &= ~(ICANON | ECHO | ISIG);
    raw.c_cc[VMIN] = 1;
    tcsetattr(keyboard, TCSANOW, &raw);
    read(keyboard, &key, 1);
    tcsetattr(keyboard, TCSANOW, &saved);
    return key == saved.c_cc[VINTR] ? 'q' : key;
}

static void prompt(FILE *input) {
    struct stat status;
    fputs("\33[7m--More--", stdout);
    if (fstat(fileno(input), &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0)
        printf("(%ld%%)", 100 * ftell(input) / status.st_size);
    fputs("\33[27m", stdout);
    fflush(stdout);
    int key = read_key();
    fputs("\r\33[K", stdout);
    if (tolower(key) == 'q')
        exit(finish());
    rows_left = key == '\n' ? 1 : key == 'd' ? screen.rows / 2 : screen.rows - 1;
}

static bool shows_names;

static void page(FILE *input, const char *name) {
    static struct text line;
    if (shows_names) {
        printf("::::::::::::::\n%s\n::::::::::::::\n", name);
        rows_left -= 3;
    }
    while (read_line(input, &line, '\n')) {
        if (keyboard >= 0 && rows_left <= 0)
            prompt(input);
        fwrite(line.bytes, 1, line.length, stdout);
        if (!feof(input))
            putchar('\n');
        rows_left -= 1 + (display_width(line.bytes) - 1) / screen.columns;
    }
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[FILE]..."});
    if (isatty(STDOUT_FILENO))
        keyboard = open("/dev/tty", O_RDONLY);
    screen = screen_size();
    rows_left = screen.rows - 1;
    shows_names = argc - optind > 1 || (optind < argc && !isatty(STDIN_FILENO));
    each_input(argc, argv, page);
    return finish();
}
