#include "internal/syscall.h"

typedef void hook(int argc, char **argv, char **envp);

/* The linker makes this table. */
extern hook *const __constructors[];

int main(int argc, char **argv, char **envp);
void exit(int status);

char **environ;
char *program_invocation_name;
char *program_invocation_short_name;

void _start(int argc, char **argv, char **envp) {
    environ = envp;
    program_invocation_name = program_invocation_short_name = argc > 0 ? argv[0] : "";
    for (char *next = program_invocation_name; *next; next++)
        if (*next == '/')
            program_invocation_short_name = next + 1;
    for (hook *const *constructor = __constructors; *constructor; constructor++)
        (*constructor)(argc, argv, envp);
    exit(main(argc, argv, envp));
}
