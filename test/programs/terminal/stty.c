/* stty shows and changes settings as GNU's does. */
#include "typing.h"

int main(void) {
    static const char *const commands[] = {
        "stty; stty -a; stty -g",
        "saved=$(stty -g); stty raw -echo; stty; stty $saved; stty",
        "stty erase ^H kill undef intr x eof 0x85 -icanon min 3 time 2 tab3 tostop; stty; stty sane; stty; stty -g",
        "stty rows 40 cols 132 9600; stty size; stty speed; stty cbreak nl; stty -g; stty cooked; stty -g",
        "stty nonsense",
        "stty erase",
        "stty </dev/null",
    };
    open_terminal();
    dup2(slave, 0);
    dup2(1, 2);
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        printf("$ %s\n", commands[i]);
        show("status", system(commands[i]) >> 8);
    }
    return 0;
}
