/* The shell's own options, and the arguments of builtins. */
#include "shell.h"
#include <limits.h>

struct options options;
const char *option_value;

static const struct option {
    const char *name;
    char letter;
    bool *flag;
} OPTIONS[] = {
    {"errexit", 'e', &options.errexit},     {"noglob", 'f', &options.noglob},
    {"ignoreeof", 'I', &options.ignoreeof}, {"interactive", 'i', &options.interactive},
    {"monitor", 'm', &options.monitor},     {"noexec", 'n', &options.noexec},
    {"stdin", 's', &options.from_stdin},    {"xtrace", 'x', &options.xtrace},
    {"verbose", 'v', &options.verbose},     {"vi", 'V', &options.vi},
    {"emacs", 'E', &options.emacs},         {"noclobber", 'C', &options.noclobber},
    {"allexport", 'a', &options.allexport}, {"notify", 'b', &options.notify},
    {"nounset", 'u', &options.nounset},
};

static void list_options(bool is_for_people) {
    if (is_for_people)
        print("Current option settings\n");
    for (const struct option *option = OPTIONS; option < OPTIONS + COUNT(OPTIONS); option++) {
        if (is_for_people)
            print("%-16s%s\n", option->name, *option->flag ? "on" : "off");
        else
            print("set %co %s\n", *option->flag ? '-' : '+', option->name);
    }
}

/* By its name if there is one, or else by its letter. */
static bool *find_flag(char letter, const char *name) {
    for (const struct option *option = OPTIONS; option < OPTIONS + COUNT(OPTIONS); option++)
        if (name ? strcmp(option->name, name) == 0 : option->letter == letter)
            return option->flag;
    fail("Illegal option -%c%s%s", letter, name ? " " : "", name ? name : "");
}

char **apply_options(char **arguments, bool *has_command) {
    while (*arguments && (**arguments == '-' || **arguments == '+')) {
        const char *word = *arguments++;
        bool is_on = *word == '-';
        if (strcmp(word, "-") == 0 || strcmp(word, "--") == 0) {
            if (!word[1])
                options.xtrace = options.verbose = false;
            break;
        }
        while (*++word) {
            if (has_command && (*word == 'c' || *word == 'l'))
                *has_command |= *word == 'c';
            else if (*word == 'o' && !*arguments)
                list_options(is_on);
            else
                *find_flag(*word, *word == 'o' ? *arguments++ : NULL) = is_on;
        }
    }
    return arguments;
}

char *option_letters(void) {
    struct text letters = {0};
    for (int index = COUNT(OPTIONS) - 1; index >= 0; index--)
        if (*OPTIONS[index].flag)
            add_char(&letters, OPTIONS[index].letter);
    return finish_text(&letters, &scratch);
}

const char *take_options(char ***arguments, const char *allowed) {
    struct text seen = {0};
    char **next = *arguments + 1;
    option_value = NULL;
    while (*next && **next == '-' && (*next)[1]) {
        const char *word = *next++;
        if (strcmp(word, "--") == 0)
            break;
        while (*++word) {
            const char *known = *word == ':' ? NULL : strchr(allowed, *word);
            if (!known)
                fail("Illegal option -%c", *word);
            add_char(&seen, *word);
            if (known[1] != ':')
                continue;
            if (!(option_value = word[1] ? word + 1 : *next++))
                fail("No arg for -%c option", *word);
            break;
        }
    }
    *arguments = next;
    return finish_text(&seen, &scratch);
}

long parse_number(const char *text) {
    char *end;
    errno = 0;
    long number = strtol(text, &end, 10);
    if (errno || end == text || end[strspn(end, " \t\n")])
        fail("Illegal number: %s", text);
    return number;
}

int parse_count(const char *text) {
    long number = parse_number(text);
    if (number < 0 || number > INT_MAX)
        fail("Illegal number: %s", text);
    return number;
}
