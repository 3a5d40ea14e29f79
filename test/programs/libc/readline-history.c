// flags: -Wl,--no-as-needed -lreadline
#include <readline/history.h>
#include <readline/readline.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(void) {
    int ends[2];
    pipe(ends);
    write(ends[1], "ls -l\n\nlast", 11);
    close(ends[1]);
    dup2(ends[0], 0);
    using_history();
    for (char *line; (line = readline("> ")); free(line)) {
        printf("got [%s]\n", line);
        add_history(line);
    }
    printf("%d %s %s %p\n", history_length, history_get(history_base)->line, history_list()[2]->line, history_get(4));
    clear_history();
    printf("%d\n", history_length);
}
