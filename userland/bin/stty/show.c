#include "stty.h"
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

static int column, width = 80;

/* Adds an item to the line, or starts a new line with it. */
static void item(const char *format, ...) {
    char text[64];
    va_list values;
    va_start(values, format);
    int length = vsnprintf(text, sizeof text, format, values);
    va_end(values);
    if (column > 0) {
        bool fits = column + length <= width;
        putchar(fits ? ' ' : '\n');
        column = fits ? column + 1 : 0;
    }
    column += printf("%s", text);
}

static void end_line(void) {
    if (column > 0)
        putchar('\n');
    column = 0;
}

static void show_key(const char *name, cc_t key) {
    int low = key & 0x7f;
    bool is_control = low < ' ' || low == 0x7f;
    if (key == 0)
        item("%s = <undef>;", name);
    else
        item("%s = %s%s%c;", name, key == low ? "" : "M-", is_control ? "^" : "", is_control ? low ^ 0x40 : low);
}

static void show_mode(const struct mode *mode, tcflag_t flags, bool shows_all) {
    bool is_on = (flags & (mode->field ? mode->field : mode->bits)) == mode->bits;
    if ((shows_all || mode->when_sane == (is_on ? OFF : ON)) && (is_on || !mode->field))
        item("%s%s", is_on ? "" : "-", mode->name);
}

void show_settings(struct state *state, bool shows_all) {
    struct termios *settings = &state->settings;
    struct winsize screen;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &screen) == 0 && screen.ws_col > 0)
        width = screen.ws_col;
    item("speed %u baud;", __bits_per_second(cfgetospeed(settings)));
    if (shows_all)
        item("rows %d; columns %d;", state->size.ws_row, state->size.ws_col);
    item("line = %d;", settings->c_line);
    end_line();
    for (const struct key *key = KEYS; key->index != VMIN; key++)
        if (shows_all || settings->c_cc[key->index] != key->when_sane)
            show_key(key->name, settings->c_cc[key->index]);
    if (shows_all || !(settings->c_lflag & ICANON))
        item("min = %d; time = %d;", settings->c_cc[VMIN], settings->c_cc[VTIME]);
    for (const struct mode *mode = MODES; mode->name; mode++) {
        if (mode == MODES || mode->group != mode[-1].group)
            end_line();
        show_mode(mode, *flags_of(settings, mode->group), shows_all);
    }
    end_line();
}
