#include "common/echoing.h"

int main(int argc, char **argv) {
    bool ends_line = true, has_escapes = false, goes_on = true;
    struct text line = {0};
    int i = 1;
    for (; i < argc && argv[i][0] == '-' && argv[i][1] && !argv[i][1 + strspn(argv[i] + 1, "neE")]; i++) {
        for (const char *letter = argv[i] + 1; *letter; letter++) {
            if (*letter == 'n')
                ends_line = false;
            else
                has_escapes = *letter == 'e';
        }
    }
    for (; i < argc && goes_on; i++) {
        if (has_escapes)
            goes_on = add_unescaped(&line, argv[i]);
        else
            add_bytes(&line, argv[i], strlen(argv[i]));
        if (goes_on && i + 1 < argc)
            add_byte(&line, ' ');
    }
    if (goes_on && ends_line)
        add_byte(&line, '\n');
    if (!write_all(STDOUT_FILENO, line.bytes, line.length))
        die("write error: %m");
    return 0;
}
