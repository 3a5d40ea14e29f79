#include "common/tool.h"
#include <locale.h>
#include <stdarg.h>

#define MAX_NAMES 48
#define HELP 0x100

int exit_status;
const char *flags[128];
static int failure_status = 1;

static void say(const char *format, va_list arguments, const char *ending) {
    int error = errno;
    char *message;
    fflush(stdout);
    errno = error;
    if (vasprintf(&message, format, arguments) >= 0) {
        fprintf(stderr, "%s: %s%s", program_invocation_name, message, ending);
        free(message);
    }
}

#define SAY(format, ending)                                                                                            \
    va_list arguments;                                                                                                 \
    va_start(arguments, format);                                                                                       \
    say(format, arguments, ending);                                                                                    \
    va_end(arguments)

void complain(const char *format, ...) {
    SAY(format, "\n");
    exit_status = failure_status;
}

void die(const char *format, ...) {
    SAY(format, "\n");
    exit(failure_status);
}

static __NORETURN void suggest_help(void) {
    fprintf(stderr, "Try '%s --help' for more information.\n", program_invocation_name);
    exit(failure_status);
}

void die_of_usage(const char *format, ...) {
    SAY(format, "\n");
    suggest_help();
}

bool confirm(const char *format, ...) {
    static struct text answer;
    SAY(format, "? ");
    return read_line(stdin, &answer, '\n') && tolower(*answer.bytes) == 'y';
}

static void read_names(const char *names, struct option *option) {
    static char copy[1024];
    for (char *rest = strcpy(copy, names ? names : ""); rest && *rest; option++) {
        char *name = strsep(&rest, " "), *mark = name + strlen(name) - 2;
        int has_argument = *mark == ':' ? required_argument : *mark == '?' ? optional_argument : no_argument;
        *option = (struct option){name, has_argument, NULL, mark[1]};
        *mark = '\0';
    }
    *option = (struct option){"help", no_argument, NULL, HELP};
}

int next_option(int argc, char **argv, const struct syntax *syntax) {
    static struct option options[MAX_NAMES];
    if (!options[0].name) {
        setlocale(LC_ALL, "");
        read_names(syntax->names, options);
        failure_status = syntax->failure ? syntax->failure : 1;
    }
    int letter = getopt_long(argc, argv, syntax->letters ? syntax->letters : "", options, NULL);
    if (letter == '?')
        suggest_help();
    if (letter == HELP) {
        printf("Usage: %s %s\n", program_invocation_name, syntax->usage);
        exit(finish());
    }
    if (letter > 0)
        flags[letter] = optarg ? optarg : "";
    return letter < 0 ? 0 : letter;
}

void read_flags(int argc, char **argv, const struct syntax *syntax) {
    while (next_option(argc, argv, syntax))
        continue;
}

void require_operands(int argc, char **argv, int min, int max) {
    if (argc - optind < min)
        die_of_usage(argc == optind ? "missing operand" : "missing operand after %s", cited(argv[argc - 1]));
    if (argc - optind > max)
        die_of_usage("extra operand %s", cited(argv[optind + max]));
}

int finish(void) {
    if (fflush(stdout) != 0 || ferror(stdout))
        complain("write error: %m");
    return exit_status;
}
