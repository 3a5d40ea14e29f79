/* su [-] [-m] [-s shell] [-c command] [user [arguments]]: a shell as another user. No account here has a password. */
#include "common/statuses.h"
#include <err.h>
#include <errno.h>
#include <getopt.h>
#include <grp.h>
#include <pwd.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const struct option LONG_OPTIONS[] = {
    {"command", required_argument, NULL, 'c'},
    {"login", no_argument, NULL, 'l'},
    {"preserve-environment", no_argument, NULL, 'm'},
    {"shell", required_argument, NULL, 's'},
    {0},
};

static void keep_only_basics(void) {
    char *kept[] = {"TERM", getenv("TERM"), "PATH", getenv("PATH"), "LANG", getenv("LANG")};
    static char *nothing[] = {NULL};
    environ = nothing;
    for (size_t index = 0; index < sizeof kept / sizeof *kept; index += 2)
        if (kept[index + 1])
            setenv(kept[index], kept[index + 1], 1);
}

static void introduce(const struct passwd *user, const char *shell) {
    setenv("HOME", user->pw_dir, 1);
    setenv("SHELL", shell, 1);
    setenv("USER", user->pw_name, 1);
    setenv("LOGNAME", user->pw_name, 1);
}

int main(int count, char **arguments) {
    char *command = NULL, *shell = NULL;
    bool logs_in = false, keeps_environment = false;
    for (int option; (option = getopt_long(count, arguments, "c:lmps:", LONG_OPTIONS, NULL)) != -1;) {
        if (option == '?')
            errx(1, "usage: su [-] [-m] [-s shell] [-c command] [user [arguments]]");
        command = option == 'c' ? optarg : command;
        shell = option == 's' ? optarg : shell;
        logs_in |= option == 'l';
        keeps_environment |= option == 'm' || option == 'p';
    }
    if (optind < count && strcmp(arguments[optind], "-") == 0)
        logs_in = arguments[optind++];
    const char *name = optind < count ? arguments[optind++] : "root";
    const struct passwd *user = getpwnam(name);
    if (!user)
        errx(1, "user %s does not exist or the user entry does not contain all the required fields", name);
    if (initgroups(user->pw_name, user->pw_gid) < 0 || setgid(user->pw_gid) < 0 || setuid(user->pw_uid) < 0)
        err(1, "cannot become %s", name);
    shell = shell ? shell : user->pw_shell;
    if (logs_in)
        keep_only_basics();
    if (logs_in || !keeps_environment)
        introduce(user, shell);
    if (logs_in && chdir(user->pw_dir) < 0)
        warn("warning: cannot change directory to %s", user->pw_dir);

    char *words[count + 3], **word = words;
    if (asprintf(word++, "%s%s", logs_in ? "-" : "", basename(shell)) < 0)
        errx(1, "out of memory");
    if (command) {
        *word++ = "-c";
        *word++ = command;
    }
    memcpy(word, arguments + optind, (count - optind + 1) * sizeof *word);
    execv(shell, words);
    err(errno == ENOENT ? STATUS_NOT_FOUND : STATUS_NOT_EXECUTABLE, "failed to execute %s", shell);
}
