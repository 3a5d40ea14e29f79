#include "common/children.h"
#include <signal.h>
#include <sys/wait.h>

pid_t start_command(char **command, const char *failure) {
    fflush(stdout);
    pid_t child = fork();
    if (child < 0)
        die("cannot fork: %m");
    if (child == 0)
        become(command, failure);
    return child;
}

int await_child(pid_t child) {
    int status;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            die("error waiting for command: %m");
    return status;
}

int signal_number(const char *text) {
    if (*text && !text[strspn(text, "0123456789")])
        return strlen(text) < 3 && atoi(text) < NSIG ? atoi(text) : -1;
    text += strncasecmp(text, "SIG", 3) == 0 ? 3 : 0;
    if (strncasecmp(text, "RTMIN", 5) == 0 || strncasecmp(text, "RTMAX", 5) == 0)
        return (toupper(text[4]) == 'N' ? SIGRTMIN : SIGRTMAX) + atoi(text + 5);
    for (int number = 1; number < SIGRTMIN; number++)
        if (sigabbrev_np(number) && strcasecmp(text, sigabbrev_np(number)) == 0)
            return number;
    return strcasecmp(text, "IO") == 0 ? SIGIO : -1;
}

char *substituted(const char *word, const char *placeholder, const char *item) {
    const char *place = strstr(word, placeholder);
    if (!place || !*placeholder)
        return formatted("%s", word);
    char *rest = substituted(place + strlen(placeholder), placeholder, item);
    char *result = formatted("%.*s%s%s", (int)(place - word), word, item, rest);
    free(rest);
    return result;
}
