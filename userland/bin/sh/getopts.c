#include "shell.h"

struct scan {
    char **words;
    int count;
    /* The next word, and how far a cluster of options before it has been read. */
    int next, offset;
};

/* The option's letter, or zero at the end of the options. */
static char next_letter(struct scan *scan) {
    if (scan->next > scan->count)
        scan->next = scan->offset = 0;
    if (scan->offset == 0 || scan->offset >= (int)strlen(scan->words[scan->next - 1])) {
        const char *word = scan->words[scan->next];
        scan->offset = 0;
        if (!word || word[0] != '-' || !word[1])
            return 0;
        scan->next++;
        if (strcmp(word, "--") == 0)
            return 0;
        scan->offset = 1;
    }
    return scan->words[scan->next - 1][scan->offset++];
}

static const char *take_value(struct scan *scan) {
    const char *rest = scan->words[scan->next - 1] + scan->offset;
    scan->offset = 0;
    return *rest ? rest : scan->words[scan->next] ? scan->words[scan->next++] : NULL;
}

/* Sets OPTARG, and returns what the script's variable gets. A leading colon in `allowed` asks for silence. */
static char settle_option(struct scan *scan, char letter, const char *allowed) {
    const char *known = letter == ':' ? NULL : strchr(allowed, letter);
    const char *value = !known ? NULL : known[1] == ':' ? take_value(scan) : "";
    if (value) {
        set_variable("OPTARG", value, 0);
        return letter;
    }
    if (*allowed == ':') {
        set_variable("OPTARG", formatted("%c", letter), 0);
        return known ? ':' : '?';
    }
    write_string(STDERR_FILENO, formatted(known ? "No arg for -%c option\n" : "Illegal option -%c\n", letter));
    unset_variable("OPTARG");
    return '?';
}

int builtin_getopts(char **arguments) {
    if (!arguments[1] || !arguments[2])
        fail("Usage: getopts optstring var [arg...]");
    struct scan scan = {arguments[3] ? arguments + 3 : parameters.items, 0, parameters.next_option,
                        parameters.option_offset};
    while (scan.words[scan.count])
        scan.count++;
    char letter = next_letter(&scan);
    set_variable(arguments[2], formatted("%c", letter ? settle_option(&scan, letter, arguments[1]) : '?'), 0);
    set_variable("OPTIND", formatted("%d", scan.next + 1), 0);
    parameters.option_offset = scan.offset;
    return !letter;
}
