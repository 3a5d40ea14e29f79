/* sh [-options] [-c command [name] | script] [arguments] */
#include "jobs.h"

/* Under `set -o ignoreeof`, so many ends of file in a row mean that the terminal is gone. */
enum { MAX_IGNORED_ENDS = 50 };

const char *shell_name;
pid_t shell_pid;
bool is_subshell, is_bash;

void exit_shell(int status) {
    forget_attempts();
    restore_descriptors_to(NULL);
    current_builtin = NULL;
    last_status = status;
    run_exit_trap();
    options.monitor = false;
    update_job_control();
    _exit(status);
}

static void set_default(const char *name, const char *value) {
    if (!get_variable(name))
        set_variable(name, value, 0);
}

static void set_up_variables(void) {
    import_environment();
    set_default("PATH", DEFAULT_PATH);
    set_default("PS1", geteuid() == 0 ? "# " : "$ ");
    set_default("PS2", "> ");
    set_default("PS4", "+ ");
    set_variable("IFS", " \t\n", 0);
    set_variable("OPTIND", "1", 0);
    set_variable("PPID", formatted("%d", getppid()), 0);
    find_working_directory();
}

static void run_startup_file(void *path) {
    if (access(path, R_OK) < 0)
        return;
    push_file(path);
    evaluate_input();
    flow.jump = GO_ON;
}

static void converse_once(void *ends_in_a_row) {
    int status, *ends = ends_in_a_row;
    run_pending_traps();
    if (controls_jobs)
        report_changed_jobs();
    command_number++;
    next_prompt = expand_prompt("PS1");
    continuation_prompt = expand_prompt("PS2");
    input->has_ended = false;
    input->needs_prompt = true;
    *ends = evaluate_line(&status) ? 0 : *ends + 1;
    flow.jump = GO_ON;
    if (*ends == 0 || refuses_to_exit())
        return;
    bool stays = options.ignoreeof && *ends < MAX_IGNORED_ENDS;
    write_string(STDERR_FILENO, stays ? "\nUse \"exit\" to leave shell.\n" : "\n");
    if (!stays)
        exit_shell(last_status);
}

/* An error or Ctrl-C ends only the command. */
static _Noreturn void converse(void) {
    input->shows_prompts = true;
    for (int ends_in_a_row = 0;; release_to(&scratch, NULL)) {
        enum outcome outcome = attempt(converse_once, &ends_in_a_row);
        if (outcome != SUCCEEDED)
            discard_typed_input();
        if (outcome == INTERRUPTED)
            write_string(STDERR_FILENO, "\n");
    }
}

/* Pushes the source of the commands, and returns the arguments for them. */
static char **choose_input(char **operands, bool has_command) {
    if (has_command && !*operands)
        fail("-c requires an argument");
    options.from_stdin = !has_command && (options.from_stdin || !*operands);
    if (options.from_stdin) {
        push_descriptor(STDIN_FILENO);
        options.interactive |= isatty(STDIN_FILENO) && isatty(STDERR_FILENO);
        return operands;
    }
    if (has_command)
        push_string(*operands++, 1);
    else
        push_file(*operands);
    if (*operands)
        shell_name = *operands++;
    return operands;
}

int main(int count, char **arguments) {
    bool has_command = false, is_login = count > 0 && **arguments == '-';
    shell_name = count > 0 ? *arguments++ : "sh";
    shell_pid = getpid();
    is_bash = strcmp(basename(shell_name), "bash") == 0;
    char **operands = apply_options(arguments, &has_command);
    set_up_variables();
    set_parameters(choose_input(operands, has_command));
    options.monitor |= options.interactive;
    update_signal_handling();
    update_job_control();
    if (is_login && get_variable("HOME"))
        attempt(run_startup_file, formatted("%s/.profile", get_variable("HOME")));
    if (options.interactive && get_variable("ENV"))
        attempt(run_startup_file, expand_prompt("ENV"));
    if (options.interactive && options.from_stdin)
        converse();
    evaluate_input();
    exit_shell(last_status);
}
