#include "common/screen.h"
#include "common/tool.h"
#include <sys/ioctl.h>
#include <wchar.h>

static int setting(const char *name, int fallback) {
    const char *value = getenv(name);
    return value && atoi(value) > 0 ? atoi(value) : fallback;
}

struct screen_size screen_size(void) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0)
        return (struct screen_size){size.ws_row, size.ws_col};
    return (struct screen_size){setting("LINES", 24), setting("COLUMNS", 80)};
}

int display_width(const char *text) {
    int width = 0;
    for (int length; *text; text += length) {
        wchar_t character;
        if (*text == '\33') {
            length = strcspn(text, "m") + (strchr(text, 'm') != NULL);
        } else if (*text > 0 || (length = mbtowc(&character, text, MB_LEN_MAX)) < 1) {
            length = 1;
            width++;
        } else {
            width += abs(wcwidth(character));
        }
    }
    return width;
}
