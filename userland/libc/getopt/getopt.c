/* Operands that stand before an option are moved behind it, so that they end up together at `optind`. */
#include <getopt.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define NOT_LONG (-2)

char *optarg;
int optind = 1;
int opterr = 1;
int optopt = '?';

/* The letters that remain of a word such as "-abc". */
static char *cluster;
/* The operands that have been passed over. */
static int operands_start = 1, operands_end = 1;

struct request {
    int argc;
    char **argv;
    const char *letters;
    const struct option *names;
    int *index;
    int long_only, is_posix;
};

static void complain(const struct request *request, const char *format, ...) {
    if (!opterr || *request->letters == ':')
        return;
    char message[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    fprintf(stderr, "%s: %s\n", request->argv[0], message);
}

static int is_operand(const char *word) {
    return word[0] != '-' || word[1] == '\0';
}

/* Moves the options that were read since the operands in front of them. */
static void move_operands_up(char **argv) {
    if (operands_start == operands_end)
        operands_start = operands_end = optind;
    for (; operands_end < optind; operands_start++, operands_end++) {
        char *option = argv[operands_end];
        memmove(argv + operands_start + 1, argv + operands_start, (operands_end - operands_start) * sizeof *argv);
        argv[operands_start] = option;
    }
}

/* Returns whether there is another word to look at, at `optind`. */
static int advance(const struct request *request, int permutes) {
    char **argv = request->argv;
    if (operands_end > optind)
        operands_end = optind;
    if (operands_start > optind)
        operands_start = optind;
    move_operands_up(argv);
    while (permutes && optind < request->argc && is_operand(argv[optind]))
        operands_end = ++optind;
    if (optind < request->argc && strcmp(argv[optind], "--") == 0) {
        optind++;
        move_operands_up(argv);
    } else if (optind < request->argc) {
        return 1;
    }
    optind = operands_end = operands_start;
    return 0;
}

static int differ(const struct option *a, const struct option *b) {
    return a->has_arg != b->has_arg || a->flag != b->flag || a->val != b->val;
}

/* Finds the option that `name` is, or is the start of. If it starts several, they are listed in `rivals`. */
static const struct option *find_name(const struct request *request, const char *name, char *rivals, size_t size) {
    size_t length = strcspn(name, "=");
    const struct option *found = NULL;
    for (const struct option *option = request->names; option->name; option++)
        if (strncmp(option->name, name, length) == 0 && option->name[length] == '\0')
            return option;
    const char *dashes = request->argv[optind][1] == '-' ? "--" : "-";
    for (const struct option *option = request->names; option->name; option++) {
        if (strncmp(option->name, name, length) != 0)
            continue;
        if (!found) {
            found = option;
        } else if (request->long_only || differ(found, option)) {
            if (!*rivals)
                snprintf(rivals, size, " '%s%s'", dashes, found->name);
            snprintf(rivals + strlen(rivals), size - strlen(rivals), " '%s%s'", dashes, option->name);
        }
    }
    return found;
}

static int read_long(const struct request *request, const char *dashes) {
    char *name = request->argv[optind] + strlen(dashes), *equals = strchr(name, '=');
    char rivals[512] = "";
    const struct option *option = find_name(request, name, rivals, sizeof rivals);
    if (!option && !dashes[1] && strchr(request->letters, *name))
        return NOT_LONG;
    optind++;
    if (!option || *rivals) {
        complain(request, option ? "option '%s%s' is ambiguous; possibilities:%s" : "unrecognized option '%s%s'",
                 dashes, name, rivals);
        optopt = 0;
        return '?';
    }
    if (equals ? option->has_arg == no_argument : option->has_arg == required_argument && optind >= request->argc) {
        complain(request, "option '%s%s' %s an argument", dashes, option->name, equals ? "doesn't allow" : "requires");
        optopt = option->val;
        return !equals && *request->letters == ':' ? ':' : '?';
    }
    if (equals)
        optarg = equals + 1;
    else if (option->has_arg == required_argument)
        optarg = request->argv[optind++];
    if (request->index)
        *request->index = option - request->names;
    if (option->flag)
        *option->flag = option->val;
    return option->flag ? 0 : option->val;
}

static int read_letter(const struct request *request) {
    char letter = *cluster++;
    const char *entry = letter == ':' || letter == ';' ? NULL : strchr(request->letters, letter);
    if (!*cluster)
        optind++;
    if (!entry) {
        complain(request, "invalid option -- '%c'", letter);
        optopt = letter;
        return '?';
    }
    if (entry[1] != ':')
        return letter;
    if (*cluster) {
        optarg = cluster;
        optind++;
    } else if (entry[2] != ':' && optind < request->argc) {
        optarg = request->argv[optind++];
    } else if (entry[2] != ':') {
        complain(request, "option requires an argument -- '%c'", letter);
        optopt = letter;
        letter = *request->letters == ':' ? ':' : '?';
    }
    cluster = NULL;
    return letter;
}

static int next_option(struct request request) {
    static int has_started;
    if (request.argc < 1)
        return -1;
    if (!has_started)
        optopt = 0;
    if (optind == 0 || !has_started) {
        optind += optind == 0;
        operands_start = operands_end = optind;
        cluster = NULL;
        has_started = 1;
    }
    optarg = NULL;
    int ordering = *request.letters == '+' || *request.letters == '-' ? *request.letters++ : 0;
    if (cluster && *cluster)
        return read_letter(&request);
    if (!advance(&request, !ordering && !request.is_posix && !getenv("POSIXLY_CORRECT")))
        return -1;
    char *word = request.argv[optind];
    if (is_operand(word)) {
        if (ordering != '-')
            return -1;
        optarg = request.argv[optind++];
        return 1;
    }
    if (request.names && (word[1] == '-' || (request.long_only && (word[2] || !strchr(request.letters, word[1]))))) {
        int result = read_long(&request, word[1] == '-' ? "--" : "-");
        if (result != NOT_LONG)
            return result;
    }
    cluster = word + 1;
    return read_letter(&request);
}

int getopt(int argc, char *const argv[], const char *options) {
    return next_option((struct request){argc, (char **)argv, options});
}

int __posix_getopt(int argc, char *const argv[], const char *options) {
    return next_option((struct request){argc, (char **)argv, options, .is_posix = 1});
}

int getopt_long(int argc, char *const argv[], const char *options, const struct option *long_options, int *index) {
    return next_option((struct request){argc, (char **)argv, options, long_options, index});
}

int getopt_long_only(int argc, char *const argv[], const char *options, const struct option *long_options, int *index) {
    return next_option((struct request){argc, (char **)argv, options, long_options, index, 1});
}
