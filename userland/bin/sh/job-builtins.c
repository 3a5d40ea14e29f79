/* jobs, fg, bg, wait and kill. */
#include "jobs.h"
#include <signal.h>

/* Where the command starts in a line about a job. */
enum { COMMAND_COLUMN = 33 };

int command_number;

static struct job *job_matching(const char *name) {
    struct job *found = NULL;
    for (struct job *job = jobs; job; job = job->next) {
        const char *source = job->count > 0 ? job->members[0].source : "";
        bool matches = isdigit((unsigned char)name[1]) ? job->number == atoi(name + 1)
                       : name[1] == '?'                ? strstr(source, name + 2) != NULL
                                                       : strstr(source, name + 1) == source;
        if (matches && found)
            fail("%s: ambiguous", name);
        if (matches)
            found = job;
    }
    return found;
}

/* `%N`, `%+`, `%-`, `%prefix` or `%?text`. Null means the current job. */
static struct job *find_job(const char *name) {
    if (!name || strcmp(name, "%") == 0 || strcmp(name, "%%") == 0 || strcmp(name, "%+") == 0) {
        if (!jobs)
            fail("No current job");
        return jobs;
    }
    if (strcmp(name, "%-") == 0) {
        if (!jobs || !jobs->next)
            fail("No previous job");
        return jobs->next;
    }
    struct job *job = *name == '%' ? job_matching(name) : NULL;
    if (!job)
        fail("No such job: %s", name);
    return job;
}

static void print_command(const struct job *job) {
    for (int index = 0; index < job->count; index++)
        print(index > 0 ? " | %s" : "%s", job->members[index].source);
    print("\n");
}

static const char *describe_state(const struct job *job) {
    enum job_state state = state_of(job);
    const struct member *member = &job->members[job->count - 1];
    while (member->state != state)
        member--;
    return state == RUNNING ? "Running" : describe_ending(member->status);
}

/* `format` holds the options of `jobs`. */
static void print_job(struct job *job, const char *format) {
    if (strchr(format, 'p')) {
        print("%d\n", job->members[0].pid);
        return;
    }
    char mark = job == jobs ? '+' : job == jobs->next ? '-' : ' ';
    const char *pid = strchr(format, 'l') ? formatted("%d ", job->members[0].pid) : "";
    print("%-*s ", COMMAND_COLUMN - 1, formatted("[%d] %c %s%s", job->number, mark, pid, describe_state(job)));
    print_command(job);
    job->has_changed = false;
    if (state_of(job) == DONE)
        remove_job(job);
}

static void print_jobs(const char *format, bool only_changed) {
    while (jobs && !jobs->is_inherited && reap(false))
        continue;
    for (struct job *job = jobs, *next; job; job = next) {
        next = job->next;
        if (job->is_background && (job->has_changed || !only_changed))
            print_job(job, format);
    }
}

void report_changed_jobs(void) {
    print_jobs("", true);
    flush_output(STDERR_FILENO);
}

bool refuses_to_exit(void) {
    static int warned_at = -2;
    if (is_subshell || !options.interactive || !jobs || state_of(jobs) != STOPPED || command_number <= warned_at + 1)
        return false;
    warned_at = command_number;
    write_string(STDERR_FILENO, "You have stopped jobs.\n");
    return true;
}

int builtin_jobs(char **arguments) {
    const char *format = take_options(&arguments, "lp");
    if (!*arguments)
        print_jobs(format, false);
    for (; *arguments; arguments++)
        print_job(find_job(*arguments), format);
    return 0;
}

static int resume(const char *name, bool in_background) {
    struct job *job = find_job(name);
    if (!job->has_own_group || !controls_jobs)
        fail("job %s not created under job control", name ? name : "(null)");
    if (in_background)
        print("[%d] ", job->number);
    print_command(job);
    flush_output(STDOUT_FILENO);
    job->is_background = in_background;
    if (state_of(job) != DONE) {
        if (!in_background)
            give_terminal(job->members[0].pid);
        kill(-job->members[0].pid, SIGCONT);
    }
    for (struct member *member = job->members; member < job->members + job->count; member++)
        if (member->state == STOPPED)
            member->state = RUNNING;
    make_current(job);
    return in_background ? 0 : wait_in_foreground(job);
}

static int resume_each(char **arguments, bool in_background) {
    int status;
    take_options(&arguments, "");
    do
        status = resume(*arguments, in_background);
    while (*arguments && *++arguments);
    return status;
}

int builtin_fg(char **arguments) {
    return resume_each(arguments, false);
}

int builtin_bg(char **arguments) {
    return resume_each(arguments, true);
}

/* Waits until the job does not run, or for a signal that has a trap. Returns that signal, or zero. */
static int await(struct job *job) {
    sigset_t all, mask;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &mask);
    while (state_of(job) == RUNNING && !pending_signal())
        if (!reap(false))
            sigsuspend(&mask);
    sigprocmask(SIG_SETMASK, &mask, NULL);
    job->was_awaited = state_of(job) == DONE;
    return state_of(job) == RUNNING ? pending_signal() : 0;
}

static struct job *job_of_process(pid_t pid) {
    for (struct job *job = jobs; job; job = job->next)
        for (int index = 0; index < job->count; index++)
            if (job->members[index].pid == pid)
                return job;
    return NULL;
}

static struct job *unawaited_job(void) {
    struct job *job = jobs;
    while (job && (job->is_inherited || job->was_awaited || state_of(job) == STOPPED))
        job = job->next;
    return job;
}

int builtin_wait(char **arguments) {
    int status = 0, interruption = 0;
    take_options(&arguments, "");
    for (struct job *job; !*arguments && !interruption && (job = unawaited_job());)
        interruption = await(job);
    for (; *arguments && !interruption; arguments++) {
        struct job *job = **arguments == '%' ? find_job(*arguments) : job_of_process(parse_count(*arguments));
        status = STATUS_NOT_FOUND;
        if (!job || job->is_inherited)
            continue;
        bool was_running = state_of(job) == RUNNING;
        if ((interruption = await(job)))
            break;
        status = status_of(job);
        if (was_running)
            report_signals(job);
    }
    return interruption ? STATUS_SIGNALLED + interruption : status;
}

static int list_signals(const char *status) {
    if (!status) {
        print("0\n");
        for (int number = 1; number < NSIG; number++)
            print("%s\n", signal_name(number));
        return 0;
    }
    int number = parse_count(status);
    if (number > STATUS_SIGNALLED)
        number -= STATUS_SIGNALLED;
    if (number == 0 || number >= NSIG)
        fail("invalid signal number or exit status: %s", status);
    print("%s\n", signal_name(number));
    return 0;
}

static int send_signal(const char *target, int number) {
    pid_t pid;
    if (*target == '%') {
        struct job *job = find_job(target);
        pid = -job->members[0].pid;
    } else
        pid = *target == '-' ? -parse_count(target + 1) : parse_count(target);
    if (kill(pid, number) == 0)
        return 0;
    warn("%s\n", strerror(errno));
    return 1;
}

int builtin_kill(char **arguments) {
    int number = arguments[1] && *arguments[1] == '-' ? parse_signal(arguments[1] + 1) : -1, status = 0;
    if (number >= 0)
        arguments += arguments[2] && strcmp(arguments[2], "--") == 0 ? 3 : 2;
    else if (strchr(take_options(&arguments, "ls:"), 'l'))
        return list_signals(*arguments);
    else if ((number = option_value ? parse_signal(option_value) : SIGTERM) < 0)
        fail("invalid signal number or name: %s", option_value);
    if (!*arguments)
        fail("Usage: kill [-s sigspec | -signum | -sigspec] [pid | job]... or\nkill -l [exitstatus]");
    for (; *arguments; arguments++)
        status |= send_signal(*arguments, number);
    return status;
}
