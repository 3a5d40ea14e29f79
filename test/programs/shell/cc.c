/* cc compiles, preprocesses and links the machine's own files. */
#include "scripts.h"

static const char *const scripts[] = {
    "mkdir inc; echo '#define TWICE(x) (2 * (x))' >inc/twice.h",
    "printf '#include <twice.h>\\nint twice(int x) { return TWICE(x) + EXTRA; }\\n' >twice.c",
    "printf '#include <stdio.h>\\nint twice(int);\\nint main(void) { printf(\"%%d\\\\n\", twice(4)); }\\n' >main.c",
    "cc -Wall -g -O2 -std=c99 -Iinc -DEXTRA=1 main.c twice.c -lm -pthread && ./a.out",
    "gcc -c -I inc -D EXTRA=2 main.c twice.c && rm inc/twice.h && gcc -o prog main.o twice.o && ./prog",
    "cc -c main.c -o other.o && cc other.o twice.o -oprog2 && ./prog2 && test ! -x other.o",
    "printf '#define N 3\\nN+M;\\n' >text.c; cc -E -P -DM=4 text.c | tr -d ' \\n'; echo",
    "cd inc; echo 'int f(void) { return y; }' >sub.c; "
    "cc -c sub.c ../main.c 2>&1 | grep -c '^sub.c:1:22: error'; ls *.o",
    "cc main.c -o none 2>/dev/null; echo $?; test -e none",
    "cc missing.c 2>/dev/null; echo $?; cc 2>/dev/null; echo $?; cc --nonsense main.c 2>/dev/null",
    "cc main.c twice.o -lnothing 2>/dev/null; echo $?; echo junk >junk.o; cc main.c junk.o 2>/dev/null",
    "echo 'int main(void) { return x; }' >bad.c; cc bad.c 2>&1 | grep -c '^bad.c:1:25: error:'",
    "echo 'int main(void) { return f(); }' >warn.c; cc -c -w warn.c; echo $?; cc -c -Werror warn.c 2>/dev/null",
};

int main(void) {
    return run_scripts(scripts, sizeof scripts / sizeof *scripts);
}
