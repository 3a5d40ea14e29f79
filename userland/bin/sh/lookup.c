/* Finds what a command's name stands for, and executes programs. */
#include "shell.h"

const char DEFAULT_PATH[] = "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin";

char *next_candidate(const char **folders, const char *name) {
    const char *folder = *folders;
    if (!folder)
        return NULL;
    int length = strcspn(folder, ":");
    *folders = folder[length] ? folder + length + 1 : NULL;
    return formatted("%.*s%s%s", length, folder, length ? "/" : "", name);
}

struct command find_command(const char *name, const char *folders, bool skips_functions) {
    struct command command = {.function = skips_functions ? NULL : find_record(&functions, name)};
    if (!command.function)
        command.builtin = find_builtin(name);
    if (command.function || command.builtin)
        return command;
    return find_program(name, folders);
}

struct command find_program(const char *name, const char *folders) {
    struct command command = {.error = ENOENT};
    struct stat status;
    /* A path is simply tried, since the kernel may build the program only then. */
    if (strchr(name, '/'))
        return (struct command){.path = name};
    if (!folders)
        folders = get_variable("PATH") ?: "";
    while ((command.path = next_candidate(&folders, name))) {
        if (stat(command.path, &status) < 0)
            continue;
        if (S_ISREG(status.st_mode) && faccessat(AT_FDCWD, command.path, X_OK, AT_EACCESS) == 0)
            break;
        command.error = EACCES;
    }
    return command;
}

int report_missing(const char *name, int error) {
    errno = error;
    warn("%s: %s", name, open_error("not found"));
    return STATUS_NOT_FOUND;
}

/* A file that the kernel cannot execute is taken for a script, unless its first line is no text. */
static bool is_binary(const char *path) {
    char start[128];
    int fd = open(path, O_RDONLY | O_CLOEXEC);
    ssize_t count = read(fd, start, sizeof start);
    close(fd);
    errno = ENOEXEC;
    for (ssize_t index = 0; index < count && start[index] != '\n'; index++)
        if (start[index] == '\0' || start[index] == '\177')
            return true;
    return false;
}

void execute(const char *path, char **arguments) {
    char **environment = export_environment();
    execve(path, arguments, environment);
    if (errno == ENOEXEC && !is_binary(path)) {
        struct strings script = no_strings();
        add_item(&script, "/bin/sh");
        add_item(&script, (char *)path);
        for (char **argument = arguments + 1; *argument; argument++)
            add_item(&script, *argument);
        execve(*script.items, script.items, environment);
    }
    int error = errno;
    report_missing(*arguments, error);
    bool is_missing = error == ENOENT || error == ENOTDIR || error == ELOOP || error == ENAMETOOLONG;
    exit_shell(is_missing ? STATUS_NOT_FOUND : STATUS_NOT_EXECUTABLE);
}

/* Prints `brief` or, for people, a sentence. */
static int tell(const char *name, const char *brief, const char *meaning, bool is_verbose) {
    print("%s\n", is_verbose ? formatted("%s is %s", name, meaning) : brief);
    return 0;
}

static int describe_command(const char *name, const char *folders, bool is_verbose) {
    const struct alias *alias = find_record(&aliases, name);
    if (is_keyword(name))
        return tell(name, name, "a shell keyword", is_verbose);
    if (alias)
        return tell(name, formatted("alias %s=%s", name, single_quoted(alias->value)),
                    formatted("an alias for %s", alias->value), is_verbose);
    struct command command = find_command(name, folders, false);
    if (command.function)
        return tell(name, name, "a shell function", is_verbose);
    if (command.builtin)
        return tell(name, name, command.builtin->kind == REGULAR ? "a shell builtin" : "a special shell builtin",
                    is_verbose);
    if (command.path && access(command.path, F_OK) == 0)
        return tell(name, command.path, command.path, is_verbose);
    if (is_verbose)
        print("%s: not found\n", name);
    return STATUS_NOT_FOUND;
}

int builtin_type(char **arguments) {
    int status = 0;
    while (*++arguments)
        status |= describe_command(*arguments, NULL, true);
    return status;
}

/* Only its -v and -V come here. */
int builtin_command(char **arguments) {
    const char *letters = take_options(&arguments, "pvV");
    return *arguments ? describe_command(*arguments, strchr(letters, 'p') ? DEFAULT_PATH : NULL, strchr(letters, 'V'))
                      : 0;
}

/* PATH is searched anew for every command, so there is nothing to list or forget. */
int builtin_hash(char **arguments) {
    int status = 0;
    for (take_options(&arguments, "r"); *arguments; arguments++) {
        struct command command = find_command(*arguments, NULL, false);
        if (!command.function && !command.builtin && !command.path)
            status = report_missing(*arguments, command.error) != 0;
    }
    return status;
}
