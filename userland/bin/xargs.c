#include "common/children.h"
#include "common/files.h"
#include <sys/wait.h>

#define MAX_COMMAND_BYTES (128 * 1024)
/* The exit status with which a command stops xargs. */
#define ASKS_TO_ABORT 255

/* The exit statuses of xargs itself. */
enum { COMMAND_FAILED = 123, COMMAND_ABORTED, COMMAND_KILLED };

static const struct syntax syntax = {
    "[-0rt] [-d DELIMITER] [-I PLACEHOLDER] [-L LINES] [-n ARGUMENTS] [-P PROCESSES] [COMMAND [ARGUMENT]...]",
    "+0d:I:L:n:P:rt", "null=0 delimiter:d max-lines:L max-args:n max-procs:P no-run-if-empty=r verbose=t"};

static FILE *input;
static long running, max_running = 1;
static const char *program;

/* Reads an item between blanks, honouring quotes and backslashes. */
static bool read_word(struct text *word, bool *ends_line) {
    int byte, quote = 0;
    while (isspace(byte = getc(input)))
        continue;
    if (byte == EOF)
        return false;
    for (; byte != EOF && byte != '\n' && (quote || flags['I'] || !isblank(byte)); byte = getc(input)) {
        if (quote ? byte == quote : byte == '\'' || byte == '"')
            quote = quote ? 0 : byte;
        else
            add_byte(word, byte == '\\' && !quote ? getc(input) : byte);
    }
    if (quote)
        die("unmatched %s quote; by default quotes are special to xargs unless you use the -0 option",
            quote == '"' ? "double" : "single");
    *ends_line = byte == '\n';
    return true;
}

static char *read_item(bool *ends_line) {
    struct text item = {0};
    const char *escape = flags['d'] ? flags['d'] + 1 : NULL;
    int delimiter = !escape ? '\0' : escape[-1] == '\\' ? read_escape(&escape) : escape[-1];
    add_bytes(&item, "", 0);
    *ends_line = true;
    if (flags['0'] || flags['d'] ? read_line(input, &item, delimiter) : read_word(&item, ends_line))
        return item.bytes;
    free(item.bytes);
    return NULL;
}

static void await_one(void) {
    int status = await_child(-1), code = WEXITSTATUS(status);
    running--;
    if (WIFSIGNALED(status)) {
        complain("%s: terminated by signal %d", program, WTERMSIG(status));
        exit(COMMAND_KILLED);
    }
    if (code == ASKS_TO_ABORT) {
        complain("%s: exited with status %d; aborting", program, code);
        exit(COMMAND_ABORTED);
    }
    if (code == STATUS_NOT_EXECUTABLE || code == STATUS_NOT_FOUND)
        exit(code);
    if (code)
        exit_status = COMMAND_FAILED;
}

static void run(char **words, struct names *items) {
    struct names command = {0};
    for (; *words; words++)
        APPEND(command.items, command.count,
               flags['I'] ? substituted(*words, flags['I'], items->items[0]) : strdup(*words));
    for (size_t i = 0; !flags['I'] && i < items->count; i++)
        APPEND(command.items, command.count, formatted("%s", items->items[i]));
    for (size_t i = 0; flags['t'] && i < command.count; i++)
        fprintf(stderr, i + 1 < command.count ? "%s " : "%s\n", shown(command.items[i]));
    APPEND(command.items, command.count, NULL);
    start_command(command.items, program);
    if (++running == max_running)
        await_one();
    free_names(&command);
    free_names(items);
    *items = (struct names){0};
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    char **words = optind < argc ? argv + optind : (char *[]){"echo", NULL};
    size_t max_items = flags['I'] ? 1 : flags['n'] ? parse_count(flags['n'], "invalid number") : LONG_MAX;
    long max_lines = flags['L'] ? parse_count(flags['L'], "invalid number") : LONG_MAX, lines = 0, bytes = 0;
    max_running = flags['P'] ? parse_count(flags['P'], "invalid number") : 1;
    program = *words;
    /* The commands must not eat the list. */
    if (!(input = fdopen(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3), "r")) || !freopen("/dev/null", "r", stdin))
        die("standard input: %m");
    struct names items = {0};
    bool must_run = !flags['r'] && !flags['I'], ends_line;
    for (char *item; (item = read_item(&ends_line)); must_run = false) {
        APPEND(items.items, items.count, item);
        bytes += strlen(item) + 1;
        if ((lines += ends_line) >= max_lines || items.count >= max_items || bytes > MAX_COMMAND_BYTES - PATH_MAX) {
            run(words, &items);
            lines = bytes = 0;
        }
    }
    if (must_run || items.count)
        run(words, &items);
    while (running > 0)
        await_one();
    return exit_status;
}
