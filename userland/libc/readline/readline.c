/* The part of GNU Readline that students' shells call. The only editing is the terminal's own. */
#include "internal/traits.h"
#include <errno.h>
#include <readline/history.h>
#include <readline/readline.h>
#include <stdlib.h>
#include <unistd.h>

/* These bracket the parts of a prompt that take no room, and are not shown. */
#define INVISIBLE_MARKS "\1\2"

int history_base = 1, history_length;
static HIST_ENTRY **entries;

/* One byte at a time, so that a child process gets the input that follows. */
static int next_byte(void) {
    unsigned char byte;
    ssize_t count;
    while ((count = read(STDIN_FILENO, &byte, 1)) < 0 && errno == EINTR)
        continue;
    return count == 1 ? byte : EOF;
}

TRAIT(givesBlock) char *readline(const char *prompt) {
    char *line;
    size_t length;
    int byte;
    for (; prompt && *prompt; prompt++)
        if (!strchr(INVISIBLE_MARKS, *prompt))
            putchar(*prompt);
    fflush(stdout);
    FILE *collected = open_memstream(&line, &length);
    if (!collected)
        return NULL;
    while ((byte = next_byte()) != EOF && byte != '\n')
        fputc(byte, collected);
    fclose(collected);
    if (byte == EOF && length == 0) {
        free(line);
        return NULL;
    }
    if (!isatty(STDIN_FILENO)) {
        puts(line);
        fflush(stdout);
    }
    return line;
}

/* The list needs no preparing. */
void using_history(void) {
}

void add_history(const char *line) {
    HIST_ENTRY **longer = reallocarray(entries, history_length + 2, sizeof *entries);
    if (!longer)
        return;
    entries = longer;
    HIST_ENTRY *entry = entries[history_length] = malloc(sizeof *entry + strlen(line) + 1);
    if (entry) {
        *entry = (HIST_ENTRY){strcpy((char *)(entry + 1), line), ""};
        entries[++history_length] = NULL;
    }
}

void clear_history(void) {
    while (history_length > 0)
        free(entries[--history_length]);
    free(entries);
    entries = NULL;
}

HIST_ENTRY *history_get(int number) {
    return number >= history_base && number < history_base + history_length ? entries[number - history_base] : NULL;
}

HIST_ENTRY **history_list(void) {
    return entries;
}
