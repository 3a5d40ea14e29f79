// A small shell with job control. Each command gets a process group, and the terminal while it is in the foreground.
//
// Type `sleep 100` and press Ctrl-Z, then try `jobs`, `bg`, `fg` and Ctrl-C. Type `cat &`: its read earns it SIGTTIN.
// Watch Trace for setpgid() and the TIOCSPGRP ioctl. `exit` or Ctrl-D ends the shell.
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#define MAX_JOBS 16
#define MAX_WORDS 32

struct job {
    pid_t pid; // Zero for a free slot. It is also the id of the job's group.
    int stopped;
    char name[32];
};

static struct job jobs[MAX_JOBS];
static struct termios shell_modes;

static void set_terminal_signals(void (*action)(int)) {
    int signals[] = {SIGINT, SIGQUIT, SIGTSTP, SIGTTIN, SIGTTOU};
    for (int i = 0; i < 5; i++)
        signal(signals[i], action);
}

static void show(struct job *job, const char *state) {
    printf("[%d] %s %s\n", (int)(job - jobs) + 1, state, job->name);
}

// Notes what has become of a job. With WNOHANG there may be no news.
static void check(struct job *job, int flags) {
    int status;
    if (waitpid(job->pid, &status, WUNTRACED | flags) <= 0)
        return;
    job->stopped = WIFSTOPPED(status);
    if (job->stopped)
        show(job, strsignal(WSTOPSIG(status)));
    else if (WIFSIGNALED(status))
        show(job, strsignal(WTERMSIG(status)));
    else if (flags == WNOHANG)
        show(job, "Done");
    if (!job->stopped)
        job->pid = 0;
}

static void run(struct job *job, int in_foreground) {
    if (in_foreground)
        tcsetpgrp(STDIN_FILENO, job->pid);
    if (job->stopped)
        kill(-job->pid, SIGCONT);
    job->stopped = 0;
    if (!in_foreground) {
        show(job, "Running");
        return;
    }
    check(job, 0);
    tcsetpgrp(STDIN_FILENO, getpgrp());
    tcsetattr(STDIN_FILENO, TCSADRAIN, &shell_modes);
}

static void start(char **words, int in_foreground) {
    struct job *job = jobs;
    while (job < jobs + MAX_JOBS && job->pid != 0)
        job++;
    pid_t pid = job < jobs + MAX_JOBS ? fork() : -1;
    if (pid == -1) {
        printf("cannot start another job\n");
        return;
    }
    // Parent and child both set the group, because either of them may run first.
    setpgid(pid, pid);
    if (pid == 0) {
        if (in_foreground)
            tcsetpgrp(STDIN_FILENO, getpid());
        set_terminal_signals(SIG_DFL);
        execvp(words[0], words);
        perror(words[0]);
        _exit(127);
    }
    job->pid = pid;
    snprintf(job->name, sizeof job->name, "%s", words[0]);
    run(job, in_foreground);
}

// `fg` and `bg` take a job's number, or else the last job.
static void resume(const char *number, int in_foreground) {
    for (int i = MAX_JOBS - 1; i >= 0; i--) {
        if (jobs[i].pid != 0 && (!number || atoi(number + (*number == '%')) == i + 1)) {
            run(&jobs[i], in_foreground);
            return;
        }
    }
    printf("no such job\n");
}

static void execute(char *line) {
    char *words[MAX_WORDS + 1];
    int count = 0;
    for (char *word = strtok(line, " \t\n"); word && count < MAX_WORDS; word = strtok(NULL, " \t\n"))
        words[count++] = word;
    int in_background = count > 0 && strcmp(words[count - 1], "&") == 0;
    words[count - in_background] = NULL;
    if (!words[0])
        return;
    if (strcmp(words[0], "exit") == 0)
        exit(0);
    if (strcmp(words[0], "fg") == 0 || strcmp(words[0], "bg") == 0)
        resume(words[1], words[0][0] == 'f');
    else if (strcmp(words[0], "jobs") != 0)
        start(words, !in_background);
    else
        for (int i = 0; i < MAX_JOBS; i++)
            if (jobs[i].pid != 0)
                show(&jobs[i], jobs[i].stopped ? "Stopped" : "Running");
}

int main(void) {
    set_terminal_signals(SIG_IGN);
    tcgetattr(STDIN_FILENO, &shell_modes);
    for (char line[256];; execute(line)) {
        for (int i = 0; i < MAX_JOBS; i++)
            if (jobs[i].pid != 0)
                check(&jobs[i], WNOHANG);
        printf("jobsh> ");
        fflush(stdout);
        if (!fgets(line, sizeof line, stdin))
            break;
    }
    printf("\n");
    return 0;
}
