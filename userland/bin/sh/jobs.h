#pragma once

#include "shell.h"

enum job_state { RUNNING, STOPPED, DONE };

struct member {
    pid_t pid;
    enum job_state state;
    /* As `wait` gave it. */
    int status;
    char *source;
};

/* The processes of one pipeline. */
struct job {
    int number, count;
    struct member *members;
    bool is_background, has_own_group;
    /* The user has not been told of its state yet. */
    bool has_changed;
    /* `wait` has given its status. */
    bool was_awaited;
    /* It belongs to the shell of which this one is a subshell. */
    bool is_inherited;
    struct job *next;
};

/* The current job comes first, and then the previous one. */
extern struct job *jobs;
extern pid_t last_background_pid;
extern bool controls_jobs;

/* jobs.c */
/* Follows `options.monitor`. */
void update_job_control(void);
struct job *new_job(bool is_background);
void make_current(struct job *job);
void remove_job(struct job *job);
enum job_state state_of(const struct job *job);
int shell_status(int wait_status);
int status_of(const struct job *job);
/* Forks a subshell that is a member of the job. */
pid_t fork_member(struct job *job, const char *source);
void give_terminal(pid_t group);
/* Notes a change in one child. Returns false if there was none. */
bool reap(bool may_block);
int wait_in_foreground(struct job *job);
const char *describe_ending(int wait_status);
/* Names the signals that killed its members, but for the two that need no telling. */
void report_signals(const struct job *job);

/* job-builtins.c */
void report_changed_jobs(void);
/* Warns of stopped jobs, unless the command before did so. */
bool refuses_to_exit(void);
/* Counts the commands of an interactive shell. */
extern int command_number;
