/* Echo and erasing of tabs, control keys and UTF-8; input translation; output processing; very long lines. */
#include "typing.h"

static void try(const char *what, const char *keys) {
    puts(what);
    type(keys);
    drain("  read", slave);
    drain("  echo", master);
}

static void print(const char *what, tcflag_t modes) {
    const char text[] = "\r\ra\tb\n\bc\td\r\n";
    settings.c_oflag = modes;
    apply();
    write(slave, text, strlen(text));
    drain(what, master);
}

int main(void) {
    open_terminal();
    write(slave, "ab> ", 4);
    try("a tab after a prompt", "x\t\177y\t\001\t\177\177\177\n");
    try("bytes of UTF-8", "я\177\n");
    settings.c_iflag |= IUTF8;
    apply();
    try("characters of UTF-8", "aя中\t\177\177\177\n");
    try("words", "один a_1.b-  \027\027\027z\n");
    try("reprint", "ab\022c\n");
    try("literal keys", "\026\003\026\r\026\n\177\n");
    settings.c_lflag |= ECHOPRT;
    apply();
    try("a printing terminal", "abc\177\177d\025e\n");
    settings.c_lflag &= ~(ECHOPRT | ECHOCTL | IEXTEN);
    settings.c_iflag |= INLCR | ISTRIP;
    apply();
    try("plain echo and translation", "\001\177\027\xe1\n\r");
    settings.c_iflag = IGNCR;
    apply();
    try("ignored returns", "a\rb\n");

    print("plain", 0);
    print("tabs", OPOST | TAB3);
    print("returns", OPOST | ONLCR | ONOCR | OLCUC | TAB3);
    print("newlines", OPOST | OCRNL | ONLRET | TAB3);

    static char line[6000];
    settings.c_lflag &= ~ECHO;
    apply();
    memset(line, 'x', sizeof line);
    write(master, line, sizeof line);
    type("\nnext\n");
    show("a long line", read(slave, line, sizeof line));
    drain("after it", slave);
    return 0;
}
