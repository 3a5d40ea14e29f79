/* The shell itself expands the words, once they are known to be nothing but words. */
#include "pattern/words.h"
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wordexp.h>

/* Checks up to and with `closer`, which is '\0' for the whole text. Returns a WRDE_ error or 0. */
static int check(const char **text, char closer, int is_quoted, int flags) {
    int error = 0;
    while (!error) {
        char byte = *(*text)++;
        if (byte == closer)
            return 0;
        if (!byte || (byte == '\\' && !*(*text)++))
            return WRDE_SYNTAX;
        int is_command = byte == '`' || (byte == '$' && (*text)[0] == '(' && (*text)[1] != '(');
        if (is_command && (flags & WRDE_NOCMD))
            return WRDE_CMDSUB;
        if (byte == '\'' && !is_quoted) {
            *text = strchrnul(*text, '\'');
            error = *(*text)++ ? 0 : WRDE_SYNTAX;
        } else if (byte == '"' || byte == '`') {
            error = check(text, byte, byte == '"', flags);
        } else if (byte == '$' && (**text == '(' || **text == '{')) {
            int is_braced = *(*text)++ == '{';
            error = check(text, is_braced ? '}' : ')', is_braced ? is_quoted : !is_command, flags);
        } else if (byte == '(' && closer == ')') {
            error = check(text, ')', is_quoted, flags);
        } else if (!closer && strchr("\n|&;<>(){}", byte)) {
            error = WRDE_BADCHAR;
        }
    }
    return error;
}

static void run_shell(const char *text, int output, int flags) {
    char *script;
    dup2(output, STDOUT_FILENO);
    if (!(flags & WRDE_SHOWERR))
        dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    if (asprintf(&script, "set -- %s\nfor word; do printf '%%s\\0' \"$word\"; done", text) >= 0)
        execl("/bin/sh", "sh", flags & WRDE_UNDEF ? "-uc" : "-c", script, NULL);
    _exit(127);
}

static int collect(FILE *input, wordexp_t *result) {
    char *word = NULL;
    size_t size = 0;
    int has_room = __append_word(&result->we_wordv, &result->we_wordc, result->we_offs, NULL);
    while (has_room && getdelim(&word, &size, '\0', input) > 0)
        has_room = __append_word(&result->we_wordv, &result->we_wordc, result->we_offs, word);
    free(word);
    return has_room;
}

int wordexp(const char *text, wordexp_t *result, int flags) {
    const char *cursor = text;
    int error = check(&cursor, '\0', 0, flags), ends[2], status = 0;
    if (error)
        return error;
    if (flags & WRDE_REUSE)
        wordfree(result);
    if (!(flags & WRDE_APPEND))
        *result = (wordexp_t){.we_offs = flags & WRDE_DOOFFS ? result->we_offs : 0};
    if (pipe2(ends, O_CLOEXEC) != 0)
        return WRDE_NOSPACE;
    pid_t child = fork();
    if (child == 0)
        run_shell(text, ends[1], flags);
    close(ends[1]);
    FILE *input = fdopen(ends[0], "r");
    int has_room = input && collect(input, result);
    input ? fclose(input) : close(ends[0]);
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    if (child < 0 || !has_room)
        return WRDE_NOSPACE;
    return status == 0 ? 0 : flags & WRDE_UNDEF ? WRDE_BADVAL : WRDE_SYNTAX;
}

void wordfree(wordexp_t *result) {
    __free_words(result->we_wordv, result->we_wordc, result->we_offs);
    result->we_wordv = NULL;
    result->we_wordc = 0;
}
