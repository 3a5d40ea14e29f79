/* stty [-F device] [-a | -g | settings]: shows or changes the settings of a terminal. */
#include "stty.h"
#include <ctype.h>
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define RAW                                                                                                            \
    "-ignbrk -brkint -ignpar -parmrk -inpck -istrip -inlcr -igncr -icrnl -ixon -ixoff -iuclc -ixany -imaxbel "         \
    "-iutf8 -opost -isig -icanon -xcase min 1 time 0"
#define COOKED "brkint ignpar istrip icrnl ixon opost isig icanon"

static const struct {
    const char *name, *meaning;
} COMBINATIONS[] = {
    {"raw", RAW},
    {"-cooked", RAW},
    {"cooked", COOKED},
    {"-raw", COOKED},
    {"cbreak", "-icanon"},
    {"-cbreak", "icanon"},
    {"nl", "-icrnl -onlcr"},
    {"-nl", "icrnl -inlcr -igncr onlcr -ocrnl -onlret"},
    {"ek", "erase ^? kill ^U"},
    {"crt", "echoe echoctl echoke"},
    {"tabs", "tab0"},
    {"-tabs", "tab3"},
    {"lcase", "xcase iuclc olcuc"},
    {"-lcase", "-xcase -iuclc -olcuc"},
    {"ctlecho", "echoctl"},
    {"-ctlecho", "-echoctl"},
    {"crterase", "echoe"},
    {"-crterase", "-echoe"},
    {"hup", "hupcl"},
    {"-hup", "-hupcl"},
    {"evenp", "parenb -parodd cs7"},
    {"oddp", "parenb parodd cs7"},
    {"-evenp", "-parenb cs8"},
    {"-oddp", "-parenb cs8"},
};

static const char *device = "'standard input'";

static void apply_all(struct state *state, char **words);

static _Noreturn void refuse(const char *format, const char *word) {
    warnx(format, word);
    fputs("Try 'stty --help' for more information.\n", stderr);
    exit(1);
}

static unsigned long number_in(const char *text, unsigned long maximum) {
    char *end;
    unsigned long number = strtoul(text, &end, 0);
    if (!isdigit((unsigned char)*text) || *end || number > maximum)
        errx(1, "invalid integer argument: ‘%s’", text);
    return number;
}

static cc_t key_in(const char *text) {
    if (strcmp(text, "undef") == 0 || strcmp(text, "^-") == 0 || !*text)
        return 0;
    if (text[0] == '^' && text[1])
        return text[1] == '?' ? CERASE : CTRL(text[1]);
    return text[1] ? number_in(text, 0xff) : *text;
}

static void set_mode(struct termios *settings, const struct mode *mode, bool is_on) {
    tcflag_t *flags = flags_of(settings, mode->group);
    *flags = (*flags & ~mode->field & ~mode->bits) | (is_on ? mode->bits : 0);
}

static void make_sane(struct termios *settings) {
    for (const struct mode *mode = MODES; mode->name; mode++)
        if (mode->when_sane != LEFT)
            set_mode(settings, mode, mode->when_sane == ON);
    for (const struct key *key = KEYS; key->name; key++)
        settings->c_cc[key->index] = key->when_sane;
}

/* Reads what -g has printed. */
static bool restore(struct termios *settings, const char *text) {
    static const enum group order[] = {INPUT, OUTPUT, CONTROL, LOCAL};
    for (int index = 0; index < GROUP_COUNT + NCCS; index++) {
        char *end;
        unsigned long value = strtoul(text, &end, 16);
        if (end == text || *end != (index + 1 < GROUP_COUNT + NCCS ? ':' : '\0'))
            return false;
        if (index < GROUP_COUNT)
            *flags_of(settings, order[index]) = value;
        else
            settings->c_cc[index - GROUP_COUNT] = value;
        text = end + 1;
    }
    return true;
}

static void show_for_restoring(const struct termios *settings) {
    printf("%x:%x:%x:%x", settings->c_iflag, settings->c_oflag, settings->c_cflag, settings->c_lflag);
    for (int index = 0; index < NCCS; index++)
        printf(":%x", settings->c_cc[index]);
    putchar('\n');
}

static bool apply_combination(struct state *state, const char *word) {
    for (size_t index = 0; index < sizeof COMBINATIONS / sizeof *COMBINATIONS; index++) {
        if (strcmp(word, COMBINATIONS[index].name) != 0)
            continue;
        char text[sizeof RAW], *words[sizeof RAW], *rest = strcpy(text, COMBINATIONS[index].meaning);
        for (char **next = words; (*next = strsep(&rest, " ")); next++)
            continue;
        apply_all(state, words);
        return true;
    }
    return false;
}

/* A setting that stands alone. */
static bool apply_word(struct state *state, const char *word) {
    struct termios *settings = &state->settings;
    bool is_on = *word != '-';
    for (const struct mode *mode = MODES; mode->name; mode++) {
        if (strcmp(mode->name, word + !is_on) == 0 && (is_on || !mode->field)) {
            set_mode(settings, mode, is_on);
            return true;
        }
    }
    if (strcmp(word, "sane") == 0)
        make_sane(settings);
    else if (strcmp(word, "size") == 0)
        printf("%d %d\n", state->size.ws_row, state->size.ws_col);
    else if (strcmp(word, "speed") == 0)
        printf("%u\n", __bits_per_second(cfgetospeed(settings)));
    else if (*word && !word[strspn(word, "0123456789")])
        return atol(word) >= 50 && cfsetspeed(settings, atol(word)) == 0;
    else
        return apply_combination(state, word) || restore(settings, word);
    return true;
}

/* A setting with a value after it. */
static bool apply_pair(struct state *state, const char *word, const char *value) {
    const struct key *key = KEYS;
    while (key->name && strcmp(key->name, word) != 0)
        key++;
    bool is_rows = strcmp(word, "rows") == 0;
    if (!key->name && !is_rows && strcmp(word, "cols") != 0 && strcmp(word, "columns") != 0)
        return false;
    if (!value)
        refuse("missing argument to ‘%s’", word);
    if (!key->name)
        *(is_rows ? &state->size.ws_row : &state->size.ws_col) = number_in(value, 0xffff);
    else
        state->settings.c_cc[key->index] =
            key->index == VMIN || key->index == VTIME ? number_in(value, 0xff) : key_in(value);
    return true;
}

static void apply_all(struct state *state, char **words) {
    for (; *words; words++) {
        if (apply_pair(state, words[0], words[1]))
            words++;
        else if (!apply_word(state, *words))
            refuse("invalid argument ‘%s’", *words);
    }
}

static void change(struct state *state, char **words) {
    struct state old = *state;
    struct termios result;
    apply_all(state, words);
    if (memcmp(&old.size, &state->size, sizeof old.size) != 0 && ioctl(STDIN_FILENO, TIOCSWINSZ, &state->size) < 0)
        err(1, "%s", device);
    if (memcmp(&old.settings, &state->settings, sizeof old.settings) == 0)
        return;
    if (tcsetattr(STDIN_FILENO, TCSADRAIN, &state->settings) < 0 || tcgetattr(STDIN_FILENO, &result) < 0)
        err(1, "%s", device);
    if (result.c_cflag != state->settings.c_cflag)
        errx(1, "%s: unable to perform all requested operations", device);
}

static void open_device(const char *path) {
    int fd = open(device = path, O_RDONLY | O_NONBLOCK | O_NOCTTY);
    if (fd < 0 || dup2(fd, STDIN_FILENO) < 0)
        err(1, "%s", device);
}

int main(int count, char **arguments) {
    char *words[count + 1], **next = words, style = 0;
    static struct state state;
    while (*++arguments) {
        if (strcmp(*arguments, "--help") == 0)
            return puts("Usage: stty [-F DEVICE] [-a | -g | SETTING...]\nstty -a lists the settings; sane resets "
                        "them.") < 0;
        if (strcmp(*arguments, "-F") == 0 && arguments[1])
            open_device(*++arguments);
        else if (strncmp(*arguments, "--file=", strlen("--file=")) == 0)
            open_device(strchr(*arguments, '=') + 1);
        else if (strcmp(*arguments, "-a") == 0 || strcmp(*arguments, "--all") == 0)
            style = 'a';
        else if (strcmp(*arguments, "-g") == 0 || strcmp(*arguments, "--save") == 0)
            style = 'g';
        else
            *next++ = *arguments;
    }
    *next = NULL;
    if (style && *words)
        errx(1, "when specifying an output style, modes may not be set");
    if (tcgetattr(STDIN_FILENO, &state.settings) < 0 || ioctl(STDIN_FILENO, TIOCGWINSZ, &state.size) < 0)
        err(1, "%s", device);
    if (*words)
        change(&state, words);
    else if (style == 'g')
        show_for_restoring(&state.settings);
    else
        show_settings(&state, style == 'a');
    return 0;
}
