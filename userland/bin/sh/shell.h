/* A POSIX shell with the messages and statuses of dash. This is what its parts know of each other. */
#pragma once

#include "common/statuses.h"
#include "syntax.h"
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { STATUS_ERROR = 2 };
/* Scripts can name only the descriptors below this. */
enum { FIRST_PRIVATE_FD = 10 };

/* main.c */
extern const char *shell_name;
extern pid_t shell_pid;
extern bool is_subshell, is_bash;
_Noreturn void exit_shell(int status);

/* errors.c */
enum outcome { SUCCEEDED, FAILED, INTERRUPTED };
extern int current_line;
/* The builtin that is running, which messages name. */
extern const char *current_builtin;
void warn(const char *format, ...);
/* Abandons the command. A shell that is not interactive ends, unless `attempt` is in between. */
_Noreturn void fail(const char *format, ...);
_Noreturn void abandon(enum outcome why);
/* Runs the action, and puts the shell's stacks back as they were if it is abandoned. */
enum outcome attempt(void (*action)(void *), void *argument);
/* The same, but an interruption passes through. Returns whether the action ran to its end. */
bool survives(void (*action)(void *), void *argument);
void forget_attempts(void);

/* output.c */
/* What a builtin prints is written when it ends. */
extern struct text output;
void print(const char *format, ...);
bool flush_output(int fd);
bool write_all(int fd, const char *bytes, size_t count);
void write_string(int fd, const char *string);

/* options.c */
extern struct options {
    bool errexit, noglob, ignoreeof, interactive, monitor, noexec, from_stdin, xtrace, verbose, vi, emacs, noclobber,
        allexport, notify, nounset;
} options;
/* Returns the first operand. `has_command` is null for the `set` builtin. */
char **apply_options(char **arguments, bool *has_command);
char *option_letters(void);
/* For builtins: skips the name and the options, and returns the letters seen. A colon marks one with `option_value`. */
const char *take_options(char ***arguments, const char *allowed);
extern const char *option_value;
long parse_number(const char *text);
int parse_count(const char *text);

/* variables.c */
enum { EXPORTED = 1, READ_ONLY = 2 };
struct variable {
    char *name, *value;
    int flags;
};
extern struct table variables;
/* $1 and onwards, and how far `getopts` has got in them. */
extern struct parameters {
    char **items;
    int count, next_option, option_offset;
} parameters;
extern struct scope *scope;
const char *get_variable(const char *name);
/* A null value leaves the old one, and only adds the flags. */
void set_variable(const char *name, const char *value, int flags);
void unset_variable(const char *name);
/* Splits `NAME=VALUE` or `NAME`. Both results are scratch memory. */
char *name_in(const char *assignment, const char **value);
void import_environment(void);
char **export_environment(void);
void set_parameters(char **items);
/* With `arguments`, it is the scope of a function. */
void push_scope(char **arguments);
void make_local(const char *name);
void pop_scopes_to(struct scope *outer);

/* expand.c, fields.c, arithmetic.c */
extern int substitution_status;
void expand_fields(const struct part *word, struct strings *fields);
char *expand_string(const struct part *word);
char *expand_assignment(const struct part *word);
/* Quoted characters get a backslash, as `fnmatch` wants. */
char *expand_pattern(const struct part *word);
char *expand_prompt(const char *variable);
const char *field_separators(void);
long evaluate_arithmetic(const char *expression);

/* redirect.c */
extern struct saved_descriptors *saved_descriptors;
/* Returns false after a message. What it has changed is undone by `restore_descriptors_to`, unless it is permanent. */
bool redirect(const struct redirection *redirections, bool is_permanent);
void restore_descriptors_to(struct saved_descriptors *outer);
void forget_saved_descriptors(void);
/* Where the descriptor was before the redirections that are newer than `outer`. */
int original_descriptor(int fd, const struct saved_descriptors *outer);
void move_descriptor(int from, int to);
int make_private(int fd);
void make_pipe(int ends[2]);
const char *open_error(const char *if_missing);

/* evaluate.c */
extern int last_status;
extern struct flow {
    enum { GO_ON, BREAK, CONTINUE, RETURN } jump;
    int loops_to_leave, loop_depth, function_depth;
    /* Above zero, a failure is being tested for, so `set -e` lets it pass. */
    int condition_depth;
} flow;
/* `is_last` says that the process ends afterwards, so a program can replace it. */
int evaluate(const struct node *node, bool is_last);
/* Parses and runs one line. Returns false at the end of the input. */
bool evaluate_line(int *status);
/* Runs the current input to its end, and pops it. */
int evaluate_input(void);
char *command_output(const struct node *command);

/* command.c, lookup.c */
struct function {
    char *name;
    const struct node *definition;
};
extern struct table functions;
struct command {
    const struct builtin *builtin;
    const struct function *function;
    const char *path;
    /* Why none of them was found. */
    int error;
};
extern const char DEFAULT_PATH[];
int run_simple_command(const struct node *node, bool is_last);
void define_function(const struct node *definition);
void remove_function(const char *name);
/* Takes the next folder off a list such as PATH, and joins the name to it. Returns null at the end. */
char *next_candidate(const char **folders, const char *name);
/* `folders` is null for PATH. */
struct command find_command(const char *name, const char *folders, bool skips_functions);
struct command find_program(const char *name, const char *folders);
int report_missing(const char *name, int error);
_Noreturn void execute(const char *path, char **arguments);

/* traps.c */
void update_signal_handling(void);
/* Drops the traps, as a subshell does. A background one also ignores the keys that interrupt. */
void reset_traps(bool ignores_keys);
bool has_traps(void);
/* The number of a signal whose trap or interruption is due, or zero. */
int pending_signal(void);
void check_interruption(void);
void run_pending_traps(void);
void run_exit_trap(void);
/* What `$?` was before the running trap began, or -1. */
extern int status_before_trap;
/* Returns -1 for an unknown name or number. */
int parse_signal(const char *text);
const char *signal_name(int number);

/* directory.c */
void find_working_directory(void);

/* builtins.c */
struct builtin {
    const char *name;
    int (*run)(char **arguments);
    /* A special builtin keeps its assignments and its errors are fatal. A declaring one takes assignments as words. */
    enum { REGULAR, SPECIAL, DECLARING } kind;
};
const struct builtin *find_builtin(const char *name);

typedef int builtin_function(char **arguments);
builtin_function builtin_alias, builtin_bg, builtin_cd, builtin_command, builtin_echo, builtin_export, builtin_fg,
    builtin_getopts, builtin_hash, builtin_jobs, builtin_kill, builtin_local, builtin_printf, builtin_pwd, builtin_read,
    builtin_set, builtin_shift, builtin_test, builtin_times, builtin_trap, builtin_type, builtin_ulimit, builtin_umask,
    builtin_unalias, builtin_unset, builtin_wait;
