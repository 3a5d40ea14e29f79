#include "common/tool.h"

bool read_line(FILE *input, struct text *line, int delimiter) {
    ssize_t length = getdelim(&line->bytes, &line->capacity, delimiter, input);
    if (length <= 0)
        return false;
    line->length = length - (line->bytes[length - 1] == delimiter);
    line->bytes[line->length] = '\0';
    return true;
}

void write_line(const char *bytes, size_t length, int delimiter) {
    fwrite(bytes, 1, length, stdout);
    if (putchar(delimiter) == EOF)
        die("write error: %m");
}

FILE *open_input(const char *name, const char *failure) {
    FILE *input = strcmp(name, "-") == 0 ? stdin : fopen(name, "r");
    if (!input)
        complain(failure ? failure : "%s: %m", failure && strstr(failure, "open %s") ? quoted(name) : shown(name));
    return input;
}

void close_input(FILE *input, const char *name) {
    if (ferror(input))
        complain("%s: %m", shown(name));
    if (input == stdin)
        clearerr(input);
    else
        fclose(input);
}

void each_input(int argc, char **argv, void (*visit)(FILE *input, const char *name)) {
    for (int i = optind; i == optind || i < argc; i++) {
        const char *name = i < argc ? argv[i] : "-";
        FILE *input = open_input(name, NULL);
        if (input) {
            visit(input, name);
            close_input(input, name);
        }
    }
}

bool write_all(int descriptor, const char *bytes, size_t length) {
    for (ssize_t count; length > 0; bytes += count, length -= count)
        if ((count = write(descriptor, bytes, length)) < 0)
            return false;
    return true;
}

void become(char **command, const char *failure) {
    execvp(command[0], command);
    int status = errno == ENOENT ? STATUS_NOT_FOUND : STATUS_NOT_EXECUTABLE;
    complain("%s: %m", failure);
    _exit(status);
}
