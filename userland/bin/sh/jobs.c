/* Starting processes, waiting for them, and sharing the terminal with them. */
#include "jobs.h"
#include <signal.h>
#include <sys/wait.h>

/* So many jobs that have ended are remembered for `wait`. */
enum { MAX_FINISHED_JOBS = 512 };

struct job *jobs;
pid_t last_background_pid;
bool controls_jobs;
static int terminal = -1;
static pid_t original_group;

void give_terminal(pid_t group) {
    if (tcsetpgrp(terminal, group) < 0 && errno != EPERM && errno != ESRCH)
        warn("Cannot set tty process group (%s)", strerror(errno));
}

/* A shell that was started in the background stops until it is in the foreground. */
static bool claim_terminal(void) {
    int fd = open("/dev/tty", O_RDWR);
    if (fd < 0)
        return false;
    terminal = make_private(fd);
    while ((original_group = tcgetpgrp(terminal)) >= 0 && original_group != getpgrp())
        kill(0, SIGTTIN);
    return original_group >= 0;
}

void update_job_control(void) {
    if (is_subshell || options.monitor == controls_jobs)
        return;
    if (options.monitor && !claim_terminal()) {
        warn("can't access tty; job control turned off");
        options.monitor = false;
        return;
    }
    if (options.monitor) {
        controls_jobs = true;
        update_signal_handling();
        setpgid(0, shell_pid);
        give_terminal(shell_pid);
    } else {
        tcsetpgrp(terminal, original_group);
        setpgid(0, original_group);
        close(terminal);
        controls_jobs = false;
        update_signal_handling();
    }
}

static void unlink_job(struct job *job) {
    struct job **link = &jobs;
    while (*link && *link != job)
        link = &(*link)->next;
    if (*link)
        *link = job->next;
}

/* A job that runs stays behind those that are stopped. */
void make_current(struct job *job) {
    unlink_job(job);
    struct job **link = &jobs;
    while (state_of(job) != STOPPED && *link && state_of(*link) == STOPPED)
        link = &(*link)->next;
    job->next = *link;
    *link = job;
}

void remove_job(struct job *job) {
    unlink_job(job);
    for (int index = 0; index < job->count; index++)
        free(job->members[index].source);
    free(job->members);
    free(job);
}

static void forget_old_jobs(void) {
    int finished = 0;
    for (struct job *job = jobs, *next; job; job = next) {
        next = job->next;
        bool is_finished = job->is_background && state_of(job) == DONE;
        if (job->is_inherited || (is_finished && (job->was_awaited || ++finished > MAX_FINISHED_JOBS)))
            remove_job(job);
    }
}

static int lowest_free_number(void) {
    int count = 0, number = 1;
    for (struct job *job = jobs; job; job = job->next)
        count++;
    bool *is_taken = allocate(&scratch, count + 2);
    for (struct job *job = jobs; job; job = job->next)
        if (job->number <= count)
            is_taken[job->number] = true;
    while (is_taken[number])
        number++;
    return number;
}

struct job *new_job(bool is_background) {
    while (jobs && !jobs->is_inherited && reap(false))
        continue;
    forget_old_jobs();
    struct job *job = resize(NULL, sizeof *job);
    *job = (struct job){.number = lowest_free_number(), .is_background = is_background, .has_own_group = controls_jobs};
    make_current(job);
    return job;
}

enum job_state state_of(const struct job *job) {
    enum job_state state = DONE;
    for (int index = 0; index < job->count; index++)
        if (job->members[index].state < state)
            state = job->members[index].state;
    return state;
}

int shell_status(int wait_status) {
    if (WIFEXITED(wait_status))
        return WEXITSTATUS(wait_status);
    return STATUS_SIGNALLED + (WIFSTOPPED(wait_status) ? WSTOPSIG(wait_status) : WTERMSIG(wait_status));
}

int status_of(const struct job *job) {
    return shell_status(job->members[job->count - 1].status);
}

static void become_subshell(const struct job *job) {
    bool is_unsupervised = job->is_background && !job->has_own_group;
    if (job->has_own_group) {
        pid_t group = job->count > 0 ? job->members[0].pid : getpid();
        setpgid(0, group);
        if (!job->is_background)
            give_terminal(group);
    } else if (is_unsupervised && job->count == 0) {
        close(STDIN_FILENO);
        open("/dev/null", O_RDONLY);
    }
    if (controls_jobs)
        close(terminal);
    is_subshell = true;
    controls_jobs = false;
    forget_attempts();
    forget_saved_descriptors();
    reset_traps(is_unsupervised);
    for (struct job *each = jobs; each; each = each->next)
        each->is_inherited = true;
}

pid_t fork_member(struct job *job, const char *source) {
    /* A signal for the child must not meet the handlers that it has from this shell. */
    bool is_guarded = has_traps() || (!is_subshell && (options.interactive || controls_jobs));
    sigset_t all, mask;
    sigfillset(&all);
    if (is_guarded)
        sigprocmask(SIG_BLOCK, &all, &mask);
    pid_t pid = fork();
    if (pid == 0)
        become_subshell(job);
    if (is_guarded)
        sigprocmask(SIG_SETMASK, &mask, NULL);
    if (pid < 0) {
        remove_job(job);
        fail("Cannot fork");
    }
    if (pid == 0) {
        remove_job(job);
        return 0;
    }
    job->members = resize(job->members, (job->count + 1) * sizeof *job->members);
    job->members[job->count++] = (struct member){pid, RUNNING, 0, duplicate(source ? source : "")};
    /* Both processes set the group, because either may run first. */
    if (job->has_own_group)
        setpgid(pid, job->members[0].pid);
    if (job->is_background)
        last_background_pid = pid;
    return pid;
}

static void record(pid_t pid, int status) {
    for (struct job *job = jobs; job; job = job->next) {
        for (struct member *member = job->members; member < job->members + job->count; member++) {
            if (member->pid != pid || member->state == DONE)
                continue;
            member->state = WIFCONTINUED(status) ? RUNNING : WIFSTOPPED(status) ? STOPPED : DONE;
            member->status = status;
            job->has_changed = state_of(job) != RUNNING;
            if (state_of(job) == STOPPED)
                make_current(job);
            return;
        }
    }
}

bool reap(bool may_block) {
    int status;
    pid_t pid;
    do
        pid = waitpid(-1, &status, (may_block ? 0 : WNOHANG) | (controls_jobs ? WUNTRACED | WCONTINUED : 0));
    while (pid < 0 && errno == EINTR);
    if (pid > 0)
        record(pid, status);
    return pid > 0;
}

const char *describe_ending(int wait_status) {
    if (WIFEXITED(wait_status))
        return WEXITSTATUS(wait_status) ? formatted("Done(%d)", WEXITSTATUS(wait_status)) : "Done";
    bool has_core = WIFSIGNALED(wait_status) && WCOREDUMP(wait_status);
    return formatted("%s%s", strsignal(shell_status(wait_status) - STATUS_SIGNALLED), has_core ? " (core dumped)" : "");
}

static int fatal_signal(const struct member *member) {
    return member->state == DONE && WIFSIGNALED(member->status) ? WTERMSIG(member->status) : 0;
}

void report_signals(const struct job *job) {
    for (const struct member *member = job->members; member < job->members + job->count; member++) {
        int number = fatal_signal(member);
        if (number && number != SIGINT && number != SIGPIPE)
            write_string(STDERR_FILENO, formatted("%s\n", describe_ending(member->status)));
    }
}

int wait_in_foreground(struct job *job) {
    while (state_of(job) == RUNNING && reap(true))
        continue;
    int status = status_of(job);
    bool was_interrupted = job->has_own_group && fatal_signal(&job->members[job->count - 1]) == SIGINT;
    report_signals(job);
    if (job->has_own_group)
        give_terminal(shell_pid);
    if (state_of(job) == STOPPED)
        job->is_background = true;
    else
        remove_job(job);
    /* Ctrl-C went to the job's group alone, but it ends the whole command. */
    if (was_interrupted)
        raise(SIGINT);
    return status;
}
