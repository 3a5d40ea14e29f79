/* What nearly every utility needs: options, messages, memory and input files. */
#pragma once

#include "common/statuses.h"
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define SECONDS_PER_HOUR 3600
#define SECONDS_PER_DAY 86400

struct syntax {
    const char *usage;   /* what --help prints after the name */
    const char *letters; /* as for getopt */
    /* Long options, such as "all=a width:w color?C". ':' needs an argument, '?' allows one; the letter is returned. */
    const char *names;
    int failure; /* the exit status after an error, if not 1 */
};

/* What `finish` returns. `complain` sets it. */
extern int exit_status;

/* Returns 0 after the last option. Ends the program on --help and on a bad option. */
int next_option(int argc, char **argv, const struct syntax *syntax);
/* Reads the options into `flags`, by letter: each one's argument, or "" if it takes none. */
void read_flags(int argc, char **argv, const struct syntax *syntax);
extern const char *flags[128];
/* Checks the number of operands from `optind` on. */
void require_operands(int argc, char **argv, int min, int max);
/* Flushes the output and returns the exit status. */
int finish(void);

/* These print "name: message" on stderr. `%m` is the text of errno. */
void complain(const char *format, ...);
__NORETURN void die(const char *format, ...);
__NORETURN void die_of_usage(const char *format, ...);
/* Prints a question on stderr and reads the answer. */
bool confirm(const char *format, ...);

/* Three ways to put text into a message. Each result lasts for a few more calls. */
const char *quoted(const char *name); /* as the shell would read it, always in quotes */
const char *shown(const char *name);  /* the same, without needless quotes */
const char *cited(const char *text);  /* in the locale's quotation marks */

void *reallocate(void *block, size_t size);
char *formatted(const char *format, ...);
/* Adds one element to an array on the heap. */
#define APPEND(array, count, ...)                                                                                      \
    ((array) = make_room(array, count, sizeof *(array)), (array)[count] = (__VA_ARGS__), (count)++)
void *make_room(void *array, size_t count, size_t element_size);

/* A growing text, kept terminated. */
struct text {
    char *bytes;
    size_t length, capacity;
};

void add_bytes(struct text *text, const char *bytes, size_t length);
void add_byte(struct text *text, char byte);
/* Replaces the text with the next line, without its delimiter. */
bool read_line(FILE *input, struct text *line, int delimiter);
void write_line(const char *bytes, size_t length, int delimiter);

/* "-" is the standard input. Complains, in the words of `failure` if given, and returns null. */
FILE *open_input(const char *name, const char *failure);
void close_input(FILE *input, const char *name);
/* Visits the files that are named from `optind` on, or else the standard input. */
void each_input(int argc, char **argv, void (*visit)(FILE *input, const char *name));
bool write_all(int descriptor, const char *bytes, size_t length);

/* A whole number, with an optional suffix such as K or MB. Dies with "`failure`: 'text'" if it is not one. */
long parse_count(const char *text, const char *failure);
/* Seconds, with an optional suffix s, m, h or d; negative if the text is not a duration. */
double parse_duration(const char *text);
/* Reads the escape that follows a backslash, and moves past it. Returns '\\' without moving if there is none. */
int read_escape(const char **text);
/* Runs a command in place of this program. If it cannot, it prints `failure` and why, and exits with 126 or 127. */
__NORETURN void become(char **command, const char *failure);
