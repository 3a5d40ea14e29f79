/* The table of builtins, and those that steer the shell itself. */
#include "jobs.h"

static int builtin_true(char **arguments) {
    return strcmp(*arguments, "false") == 0;
}

static int builtin_break(char **arguments) {
    int count = arguments[1] ? parse_count(arguments[1]) : 1;
    if (count == 0)
        fail("Illegal number: %s", arguments[1]);
    flow.loops_to_leave = count < flow.loop_depth ? count : flow.loop_depth;
    if (flow.loops_to_leave > 0)
        flow.jump = **arguments == 'b' ? BREAK : CONTINUE;
    return 0;
}

static int builtin_return(char **arguments) {
    int status = arguments[1] ? parse_count(arguments[1]) : last_status;
    flow.jump = RETURN;
    return status;
}

static int builtin_exit(char **arguments) {
    if (refuses_to_exit())
        return 0;
    exit_shell(arguments[1] ? parse_count(arguments[1]) : status_before_trap >= 0 ? status_before_trap : last_status);
}

static int builtin_eval(char **arguments) {
    struct text text = {0};
    while (*++arguments)
        add_string(&text, formatted(arguments[1] ? "%s " : "%s", *arguments));
    push_string(finish_text(&text, &scratch), 1);
    return evaluate_input();
}

static const char *find_script(const char *name) {
    struct stat status;
    const char *folders = get_variable("PATH"), *path;
    if (strchr(name, '/'))
        return name;
    while ((path = next_candidate(&folders, name)))
        if (stat(path, &status) == 0 && S_ISREG(status.st_mode))
            return path;
    if (!is_bash)
        fail("%s: not found", name);
    return name;
}

static int builtin_dot(char **arguments) {
    take_options(&arguments, "");
    if (!*arguments)
        return 0;
    const char *path = find_script(*arguments);
    push_file(path);
    current_builtin = path;
    int status = evaluate_input();
    if (flow.jump == RETURN)
        flow.jump = GO_ON;
    return status;
}

static int builtin_exec(char **arguments) {
    if (!*++arguments)
        return 0;
    options.interactive = options.monitor = false;
    update_job_control();
    update_signal_handling();
    struct command command = find_program(*arguments, NULL);
    if (command.path)
        execute(command.path, arguments);
    report_missing(*arguments, command.error);
    exit_shell(command.error == EACCES ? STATUS_NOT_EXECUTABLE : STATUS_NOT_FOUND);
}

/* In the order of their names. */
static const struct builtin BUILTINS[] = {
    {".", builtin_dot, SPECIAL},           {":", builtin_true, SPECIAL},
    {"[", builtin_test, REGULAR},          {"alias", builtin_alias, REGULAR},
    {"bg", builtin_bg, REGULAR},           {"break", builtin_break, SPECIAL},
    {"cd", builtin_cd, REGULAR},           {"chdir", builtin_cd, REGULAR},
    {"command", builtin_command, REGULAR}, {"continue", builtin_break, SPECIAL},
    {"echo", builtin_echo, REGULAR},       {"eval", builtin_eval, SPECIAL},
    {"exec", builtin_exec, SPECIAL},       {"exit", builtin_exit, SPECIAL},
    {"export", builtin_export, DECLARING}, {"false", builtin_true, REGULAR},
    {"fg", builtin_fg, REGULAR},           {"getopts", builtin_getopts, REGULAR},
    {"hash", builtin_hash, REGULAR},       {"jobs", builtin_jobs, REGULAR},
    {"kill", builtin_kill, REGULAR},       {"local", builtin_local, DECLARING},
    {"printf", builtin_printf, REGULAR},   {"pwd", builtin_pwd, REGULAR},
    {"read", builtin_read, REGULAR},       {"readonly", builtin_export, DECLARING},
    {"return", builtin_return, SPECIAL},   {"set", builtin_set, SPECIAL},
    {"shift", builtin_shift, SPECIAL},     {"test", builtin_test, REGULAR},
    {"times", builtin_times, SPECIAL},     {"trap", builtin_trap, SPECIAL},
    {"true", builtin_true, REGULAR},       {"type", builtin_type, REGULAR},
    {"ulimit", builtin_ulimit, REGULAR},   {"umask", builtin_umask, REGULAR},
    {"unalias", builtin_unalias, REGULAR}, {"unset", builtin_unset, SPECIAL},
    {"wait", builtin_wait, REGULAR},
};

static int compare_name(const void *name, const void *builtin) {
    return strcmp(name, ((const struct builtin *)builtin)->name);
}

const struct builtin *find_builtin(const char *name) {
    if (is_bash && strcmp(name, "source") == 0)
        name = ".";
    return bsearch(name, BUILTINS, COUNT(BUILTINS), sizeof *BUILTINS, compare_name);
}
