/* The part of <getopt.h> that <unistd.h> exposes too. */
#pragma once

extern char *optarg; /* the argument of the option just returned */
extern int optind;   /* the index of the next word to look at */
extern int opterr;   /* zero silences the error messages */
extern int optopt;   /* the option that was in error */

int getopt(int argc, char *const argv[], const char *options);

/* A program that asks for POSIX alone gets a getopt that stops at the first operand. */
#if defined __USE_POSIX2 && !defined __USE_MISC && !defined __USE_XOPEN && !defined _GETOPT_H
int __posix_getopt(int argc, char *const argv[], const char *options);
#define getopt __posix_getopt
#endif
