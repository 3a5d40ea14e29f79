/* An interactive shell on a pseudo-terminal: prompts, errors, Ctrl-C, Ctrl-Z, jobs, fg and bg. */
#include "../terminal/typing.h"

int main(void) {
    static const char *const keys[] = {
        "echo a\n",
        "if true\n",
        "then echo 'b\n",
        "c'; fi\n",
        "nosuch; echo $?\n",
        "echo ${x?}\n",
        "half a line\003",
        "echo $?\n",
        "sleep 100\n",
        "\032",
        "echo $?\n",
        "sleep 200 | cat &\n",
        "jobs\n",
        "bg\n",
        "jobs\n",
        "fg %2\n",
        "\003",
        "kill %1; sleep 0.02\n",
        "cat & sleep 0.02\n",
        "fg\n",
        "typed\n",
        "\004",
        "(exit 3) & sleep 0.02\n",
        "while :; do sleep 1; done\n",
        "\003",
        "read x\n",
        "\003",
        "PS1='$? % '; false\n",
        "cat\n",
        "\032",
        "fi; echo dropped\n",
        "exit\n",
        "kill -9 %%; sleep 0.02\n",
        "\004",
    };
    int status;
    setvbuf(stdout, NULL, _IONBF, 0);
    if (forkpty(&master, NULL, NULL, NULL) == 0)
        execlp("sh", "sh", NULL);
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        usleep(100000);
        drain("", master);
        type(keys[i]);
    }
    wait(&status);
    drain("", master);
    show("status", status);
    return 0;
}
